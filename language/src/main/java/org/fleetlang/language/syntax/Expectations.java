package org.fleetlang.language.syntax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.fleetlang.language.source.Spelling;

/** Says what may come next by trying samples on the parser, so the messages follow the grammar by themselves. */
final class Expectations {
    private static final int LONGEST_PROBED = 20_000;
    private static final List<String> FIXED_WORDS = List.of(
            "from",
            "at",
            "geo",
            "by",
            "every",
            "between",
            "and",
            "vary",
            "set",
            "incident",
            "closed",
            "cancel",
            "columns",
            "where");
    private static final List<String> SYMBOLS = List.of("(", ")", "--", "->", ">");

    private Expectations() {}

    /** Such as "a name" or "'--' or '->'". */
    static String after(String prefix) {
        if (prefix.length() > LONGEST_PROBED) {
            return "something else";
        }
        if (isWhole(prefix)) {
            return accepts(prefix, "{ }") ? "'{' or the next declaration" : "the next declaration";
        }
        boolean number = accepts(prefix, "1");
        boolean closes = accepts(prefix, "}");
        boolean word = accepts(prefix, "w");
        boolean quoted = accepts(prefix, "\"w\"");
        List<String> expected = new ArrayList<>();
        if (number) {
            expected.add(word ? "a value" : "a number");
        } else if (word) {
            expected.add(closes && !quoted ? "a property" : "a name");
        } else if (quoted) {
            expected.add("a name in quotes");
        }
        Stream.concat(word ? Stream.empty() : FIXED_WORDS.stream(), SYMBOLS.stream())
                .filter(sample -> accepts(prefix, sample))
                .forEach(sample ->
                        expected.add(sample.equals(">") ? "a comparison such as > or =" : "'" + sample + "'"));
        if (closes) {
            expected.add("'}'");
        } else if (!(number && word) && accepts(prefix, "{ }", "{ 1 from 1 }")) {
            expected.add("'{'");
        }
        return expected.isEmpty() ? (accepts(prefix, "km") ? "a unit" : "something else") : Spelling.oneOf(expected);
    }

    static boolean isWhole(String text) {
        return XtextParser.parse("Model", text).root() != null;
    }

    /** Whether the parser gets past any of the samples. Each starts a line, so that it is not taken for a unit. */
    static boolean accepts(String prefix, String... samples) {
        return Arrays.stream(samples).anyMatch(sample -> {
            String text = prefix + "\n" + sample;
            return XtextParser.parse("Model", text).errorOffset() == text.length();
        });
    }
}
