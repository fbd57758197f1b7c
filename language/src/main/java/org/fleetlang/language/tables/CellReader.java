package org.fleetlang.language.tables;

import java.text.Normalizer;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fleetlang.language.source.Code;
import org.fleetlang.language.source.Report;
import org.fleetlang.language.source.Span;
import org.fleetlang.language.source.Spelling;
import org.fleetlang.language.tree.Group;
import org.fleetlang.language.tree.Value;
import org.fleetlang.language.tree.Value.Amount;
import org.fleetlang.language.tree.Value.Invalid;
import org.fleetlang.language.units.Dimension;
import org.fleetlang.language.units.Unit;
import org.fleetlang.model.text.Words;

/** Reads the quantities and times in a table's cells. Their dimensions and sizes are checked later, as for any model. */
public final class CellReader {
    static final int LONGEST = 80;

    private static final Pattern NUMBER = Pattern.compile(
            "(?<before>[$€£]?) ?(?<sign>[-+]?)(?<digits>[\\d.,' ’]*\\d[.,]?)(?<power>[eE][-+]?\\d{1,3})? ?(?<unit>[\\p{L}%$€£°].*)?");
    private static final Pattern CLOCK = Pattern.compile(
            "(?i)(?<h>\\d{1,4})(?:[:h](?<m>\\d\\d)(?::(?<s>\\d\\d)(?:[.,]0+)?)?)? ?(?:(?<half>[ap])\\.? ?m\\.?|uhr)?");
    private static final Pattern DATE = Pattern.compile("\\d{1,4}[-/.]\\d{1,2}[-/.]\\d{1,4}(?:[ T].*)?");

    private final Grid grid;
    private final DecimalMarks marks;
    private final Report report;
    private final Map<String, String> units = new HashMap<>();

    /** The decimal mark is learnt from the columns that hold numbers, unless the options state it. */
    public CellReader(Grid grid, Collection<Integer> numberColumns, Group options, Report report) {
        this.grid = grid;
        this.report = report;
        marks = new DecimalMarks(grid, numberColumns, options.name("decimal", ""));
    }

    /** An amount, or an invalid value after an error. A unit in the cell wins over the column's. */
    public Value amount(int row, int column, String text, String columnUnit, Dimension wanted) {
        Span span = grid.span(row, column);
        String cell = text.length() > LONGEST
                ? ""
                : Normalizer.normalize(text, Normalizer.Form.NFKC).replace('−', '-');
        boolean timed = wanted == Dimension.TIME || wanted == Dimension.DURATION;
        Matcher clock = CLOCK.matcher(cell);
        if (timed && clock.matches() && (clock.group("m") != null || clock.group("half") != null)) {
            return wanted == Dimension.TIME ? time(span, clock) : duration(span, clock, columnUnit);
        }
        if (timed && DATE.matcher(cell).matches()) {
            return refuse(
                    span,
                    text,
                    "holds a date, but a model counts time from its first midnight; write the time alone, and 26:00 for 02:00 on the next day");
        }
        Matcher number = NUMBER.matcher(cell);
        if (!number.matches()) {
            return refuse(
                    span,
                    text,
                    "is not " + (wanted == Dimension.TIME ? "a time such as 08:30" : "a number")
                            + "; correct it, or leave the cell empty");
        }
        return number(span, number, columnUnit);
    }

    private Value number(Span span, Matcher number, String columnUnit) {
        String digits = number.group("digits");
        boolean stored = grid.row(span.start()).numeric().get(span.end());
        if (!stored && marks.inDoubt(digits, span.end())) {
            return refuse(
                    span,
                    digits,
                    "may be " + digits.replaceAll("[.,]", "")
                            + " or have three decimals; state the decimal mark with { decimal point } or { decimal comma }");
        }
        String plain = stored ? digits : marks.plain(digits, span.end());
        if (plain == null) {
            return refuse(span, number.group(), "is not a number; check its decimal mark and its thousands separators");
        }
        String written = Objects.requireNonNullElse(number.group("unit"), number.group("before"));
        boolean columnSaysMore = written.isEmpty()
                || (columnUnit.length() >= 3 && "$€£".contains(written) && isSameMoney(written, columnUnit));
        String unit = columnSaysMore ? columnUnit : units.computeIfAbsent(written, Heading::unit);
        return Amount.of(
                span, number.group("sign") + plain + Objects.requireNonNullElse(number.group("power"), ""), unit);
    }

    /** Many currencies are written $. */
    private static boolean isSameMoney(String sign, String unit) {
        Unit parsed = Unit.parse(unit);
        return parsed != null
                && !parsed.currency().isEmpty()
                && (sign.equals("$") || parsed.currency().equals(Heading.unit(sign)));
    }

    private Value time(Span span, Matcher clock) {
        int hour = Integer.parseInt(clock.group("h"));
        String half = clock.group("half");
        if (half != null) {
            if (hour > 12) {
                return refuse(span, clock.group(), "mixes the 24-hour clock with AM or PM; write one or the other");
            }
            hour = hour % 12 + (half.equalsIgnoreCase("p") ? 12 : 0);
        }
        String seconds = clock.group("s") == null ? "" : ":" + clock.group("s");
        return Amount.of(span, hour + ":" + Objects.requireNonNullElse(clock.group("m"), "00") + seconds, "");
    }

    private Value duration(Span span, Matcher clock, String columnUnit) {
        if (clock.group("s") == null && (columnUnit.equals("min") || columnUnit.equals("s"))) {
            return refuse(
                    span,
                    clock.group(),
                    "may be hours and minutes, or minutes and seconds; write a plain number, or h:mm:ss");
        }
        Value time = time(span, clock);
        return time instanceof Amount amount && !Double.isNaN(amount.value())
                ? Amount.of(span, Words.number(amount.value(), 0), "s")
                : time;
    }

    private Value refuse(Span span, String text, String fault) {
        report.error(span, Code.TABLE, "\"" + Spelling.brief(text) + "\" " + fault);
        return new Invalid(span);
    }
}
