package org.fleetlang.report.csv;

import java.util.List;
import java.util.regex.Pattern;
import org.fleetlang.model.text.Words;
import org.jspecify.annotations.Nullable;

/** CSV that a spreadsheet opens rightly, and in which text is never taken for a formula. */
public final class Csv {
    /** Tells a spreadsheet that the file is UTF-8. */
    public static final String BYTE_ORDER_MARK = "\uFEFF";

    /** Where the list separator is a semicolon or a tab, a spreadsheet may start a cell after one of those too. */
    private static final Pattern FORMULA_START =
            Pattern.compile("(^|[;\\t\\r\\n])(?=[ \"]*[=+\\-@\uFF1D\uFF0B\uFF0D\uFF20])");

    private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",;\\t\\r\\n]|^ | $");

    private Csv() {}

    /** A cell of text. What would start a formula gets an apostrophe before it. */
    public static String text(@Nullable String text) {
        if (text == null) {
            return "";
        }
        String inert = FORMULA_START.matcher(text).replaceAll("$1'");
        return NEEDS_QUOTES.matcher(inert).find() ? '"' + inert.replace("\"", "\"\"") + '"' : inert;
    }

    /** A cell with at most so many decimals; empty where there is no finite number. */
    public static String number(@Nullable Double value, int decimals) {
        return value == null || !Double.isFinite(value) ? "" : Words.number(value, decimals);
    }

    /** A line of cells made by {@link #text} and {@link #number}, with its ending. */
    public static String row(List<String> cells) {
        return String.join(",", cells) + "\r\n";
    }
}
