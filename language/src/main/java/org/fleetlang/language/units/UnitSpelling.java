package org.fleetlang.language.units;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.fleetlang.language.source.Spelling;
import org.jspecify.annotations.Nullable;

/** Guesses the unit behind a spelling that the language does not have. */
public final class UnitSpelling {
    private static final Map<String, String> SPELT_OUT = speltOut(
            "min: mins minute minutes",
            "h: hr hrs hour hours",
            "s: sec secs second seconds",
            "km: kms kilometer kilometers kilometre kilometres",
            "m: meter meters metre metres",
            "mi: mile miles",
            "km/h: kmh kph kmph",
            "t: tonne tonnes",
            "kg: kgs kilogram kilograms",
            "lb: lbs pound pounds",
            "%: percent pct",
            "EUR: € euro euros",
            "USD: $",
            "GBP: £");

    private UnitSpelling() {}

    /** The unit that this can only mean, such as h for "Hours" and kWh for "KWH", or the text itself. */
    public static String standard(String symbol) {
        if (Unit.parse(symbol) != null) {
            return symbol;
        }
        int slash = symbol.indexOf('/');
        if (slash >= 0) {
            return part(symbol.substring(0, slash)) + "/" + part(symbol.substring(slash + 1));
        }
        return part(symbol);
    }

    /** A unit of this dimension that was probably meant, or null. */
    public static @Nullable String suggest(String symbol, Dimension wanted, String currency) {
        String standard = standard(symbol);
        Unit unit = Unit.parse(standard);
        return unit != null && wanted.accepts(unit.dimension())
                ? standard
                : Spelling.nearest(symbol, wanted.units(currency));
    }

    private static String part(String symbol) {
        String upper = symbol.toUpperCase(Locale.ROOT);
        return Unit.symbols().stream()
                .filter(symbol::equalsIgnoreCase)
                .findFirst()
                .orElseGet(() -> SPELT_OUT.getOrDefault(
                        symbol.toLowerCase(Locale.ROOT), Unit.parse(upper) != null ? upper : symbol));
    }

    private static Map<String, String> speltOut(String... lines) {
        Map<String, String> units = new HashMap<>();
        for (String line : lines) {
            String[] words = line.split(":? ", -1);
            Arrays.stream(words).skip(1).forEach(word -> units.put(word, words[0]));
        }
        return Map.copyOf(units);
    }
}
