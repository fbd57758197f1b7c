package org.fleetlang.language.schema;

import java.util.List;
import org.fleetlang.language.source.Spelling;
import org.fleetlang.language.units.Dimension;
import org.fleetlang.model.Limits;
import org.jspecify.annotations.Nullable;

/** The values that a property takes. */
public sealed interface Type {
    /** As the manual and the editor describe it. */
    String words();

    /** The properties inside a value of this type. */
    default List<Property> members() {
        return List.of();
    }

    /** The quantity that a value of this type is made of, or null. */
    default @Nullable Measure measure() {
        return null;
    }

    default @Nullable Property member(String key) {
        for (Property member : members()) {
            if (member.key().equals(key)) {
                return member;
            }
        }
        return null;
    }

    /** Whether a quantity may sit on its lower bound. */
    enum Floor {
        INCLUDED,
        EXCLUDED,
        /** A declaration with no plugs is a slip, but a scenario or a study may ask what happens without them. */
        ONLY_IN_WHAT_IF
    }

    /**
     * One quantity. All bounds are in the base unit of the dimension.
     *
     * @param usual a range outside which a value other than 0 looks like a slip of the unit
     */
    record Measure(Dimension dimension, boolean whole, double min, Floor floor, double max, Usual usual)
            implements Type {
        /** The usual values, and the words for them. */
        public record Usual(double min, double max, String words) {}

        private static final Usual ANY = new Usual(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, "");

        static Measure of(Dimension dimension) {
            double max = switch (dimension) {
                case SHARE -> 1;
                case TIME, DURATION -> Limits.TIME_SECONDS;
                default -> 1e12;
            };
            return new Measure(dimension, false, 0, Floor.INCLUDED, max, ANY);
        }

        static Measure count(double max) {
            return new Measure(Dimension.NUMBER, true, 0, Floor.EXCLUDED, max, ANY);
        }

        Measure positive() {
            return floor(Floor.EXCLUDED);
        }

        Measure floor(Floor rule) {
            return new Measure(dimension, whole, min, rule, max, usual);
        }

        Measure between(double low, double high) {
            return new Measure(dimension, whole, low, Floor.INCLUDED, high, usual);
        }

        Measure usually(double low, double high, String words) {
            return new Measure(dimension, whole, min, floor, max, new Usual(low, high, words));
        }

        @Override
        public String words() {
            return whole ? "a whole number" : dimension.words();
        }

        @Override
        public Measure measure() {
            return this;
        }
    }

    /** {@code a .. b}; where the end is optional, also a alone. */
    record Range(@Override Measure measure, boolean endOptional) implements Type {
        @Override
        public String words() {
            String range =
                    "a range such as " + (measure.dimension() == Dimension.TIME ? "08:00 .. 09:30" : "20 % .. 90 %");
            return endOptional ? measure.words() + ", or " + range : range;
        }
    }

    /** One quantity, or {@code { value from start, ... }} over the clock (TIME) or the state of charge (SHARE). */
    record Profile(@Override Measure measure, Dimension over) implements Type {
        /** What follows "from". */
        public Measure start() {
            return Measure.of(over);
        }

        @Override
        public String words() {
            return measure.words() + ", or a curve over "
                    + (over == Dimension.TIME ? "the clock" : "the state of charge");
        }
    }

    /** The name of a declaration. */
    record Reference(Namespace namespace) implements Type {
        @Override
        public String words() {
            return "the name of a " + namespace.word();
        }
    }

    /** One of a few words. */
    record Choice(List<String> choices) implements Type {
        @Override
        public String words() {
            return Spelling.oneOf(choices);
        }
    }

    /** Any name. */
    record Text() implements Type {
        @Override
        public String words() {
            return "a name";
        }
    }

    /**
     * Properties of its own.
     *
     * @param words how it is written
     * @param open whether it also takes numbers under keys that are checked elsewhere
     */
    record Nested(@Override String words, @Override List<Property> members, boolean open) implements Type {}

    /** Quantities of the first type, or else a name or a block of the second. */
    record Either(Type quantities, Type other) implements Type {
        @Override
        public String words() {
            return quantities.words() + ", or " + other.words();
        }

        @Override
        public List<Property> members() {
            return other.members();
        }

        @Override
        public @Nullable Measure measure() {
            return quantities.measure();
        }
    }
}
