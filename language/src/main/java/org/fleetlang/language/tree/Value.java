package org.fleetlang.language.tree;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fleetlang.language.source.Span;
import org.fleetlang.language.source.Spelling;
import org.fleetlang.language.units.Unit;
import org.jspecify.annotations.Nullable;

/** What a property is set to. */
public sealed interface Value permits Value.Amount, Value.Interval, Value.Steps, Value.Word, Value.Invalid, Group {
    Span span();

    /** As a message quotes it. */
    String text();

    /**
     * A number with its unit, or a clock time.
     *
     * @param symbol the unit as written; may be empty
     * @param unit null where the symbol is none
     * @param value in the base unit of its dimension; NaN for a malformed time or an unknown unit
     */
    record Amount(
            @Override Span span,
            String number,
            String symbol,
            @Nullable Unit unit,
            double value) implements Value {
        private static final Pattern CLOCK = Pattern.compile("(\\d{1,9}):([0-5]\\d)(?::([0-5]\\d))?");
        private static final int MOST_DIGITS = 60;

        /** The number is a decimal with a point, or digits and colons. */
        public static Amount of(Span span, String number, String symbol) {
            if (number.indexOf(':') >= 0) {
                return new Amount(span, number, symbol, Unit.CLOCK, symbol.isEmpty() ? seconds(number) : Double.NaN);
            }
            Unit unit = symbol.isEmpty() ? Unit.NONE : Unit.parse(symbol);
            return new Amount(span, number, symbol, unit, unit == null ? Double.NaN : unit.convert(decimal(number)));
        }

        private static BigDecimal decimal(String number) {
            if (number.length() <= MOST_DIGITS) {
                return new BigDecimal(number);
            }
            // Exact arithmetic on a million digits would take minutes.
            return BigDecimal.valueOf(
                    Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, Double.parseDouble(number))));
        }

        private static double seconds(String clock) {
            Matcher parts = CLOCK.matcher(clock);
            if (!parts.matches()) {
                return Double.NaN;
            }
            int seconds = parts.group(3) == null ? 0 : Integer.parseInt(parts.group(3));
            return Integer.parseInt(parts.group(1)) * 3600.0 + Integer.parseInt(parts.group(2)) * 60 + seconds;
        }

        @Override
        public String text() {
            return Spelling.brief(symbol.isEmpty() ? number : number + " " + symbol);
        }
    }

    /** {@code low .. high}. In a table, a window may lack its end. */
    record Interval(
            @Override Span span, Amount low, @Nullable Amount high) implements Value {
        @Override
        public String text() {
            return high == null ? low.text() : low.text() + " .. " + high.text();
        }
    }

    /** A curve. */
    record Steps(@Override Span span, List<Step> steps) implements Value {
        /** {@code value from start}. */
        public record Step(Amount value, Amount start) {}

        @Override
        public String text() {
            return "a curve";
        }
    }

    /** A name without its quotes, or a word such as "full". */
    record Word(@Override Span span, String name) implements Value {
        /** Composed and decomposed accents make the same name. */
        public static Word of(Span span, String name) {
            return new Word(span, Normalizer.normalize(name, Normalizer.Form.NFC));
        }

        @Override
        public String text() {
            return Spelling.brief(Names.written(name));
        }
    }

    /** Stands where an error has been reported, so that no second message follows from it. */
    record Invalid(@Override Span span) implements Value {
        @Override
        public String text() {
            return "?";
        }
    }
}
