package org.fleetlang.language.units;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collections;
import java.util.Currency;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.fleetlang.model.DistanceUnit;
import org.jspecify.annotations.Nullable;

/**
 * A unit, with the fraction that converts it to km, s, kWh, kW, kg, km/h, a share of 1, or money per km, h or kWh.
 * Conversion is done in decimals, so that 4.9 t and 4900 kg are the same number.
 *
 * @param currency empty unless it holds money
 * @param distance the unit of distance in it, if any
 */
public record Unit(
        Dimension dimension,
        BigDecimal times,
        BigDecimal over,
        String currency,
        @Nullable DistanceUnit distance) {
    public static final Unit NONE = base(Dimension.NUMBER, "1", null);
    public static final Unit CLOCK = base(Dimension.TIME, "1", null);

    private static final BigDecimal HOUR = BigDecimal.valueOf(3600);
    private static final Map<String, Unit> BASES = bases();

    /** The unit written so, such as kWh or USD/h, or null if there is none. */
    public static @Nullable Unit parse(String symbol) {
        int slash = symbol.indexOf('/');
        if (slash < 0) {
            return simple(symbol);
        }
        Unit top = simple(symbol.substring(0, slash));
        String below = symbol.substring(slash + 1);
        boolean perHundred = below.startsWith("100");
        Unit bottom = BASES.get(perHundred ? below.substring(3) : below);
        return top == null || bottom == null ? null : top.per(bottom, perHundred ? 100 : 1);
    }

    /** Every unit that is neither a quotient nor a currency. */
    public static Set<String> symbols() {
        return Collections.unmodifiableSet(BASES.keySet());
    }

    public double convert(BigDecimal number) {
        BigDecimal scaled = number.multiply(times);
        return (over.compareTo(BigDecimal.ONE) == 0 ? scaled : scaled.divide(over, MathContext.DECIMAL128))
                .doubleValue();
    }

    private Unit per(Unit bottom, int count) {
        BigDecimal scale = bottom.dimension == Dimension.DURATION ? HOUR : BigDecimal.ONE;
        return new Unit(
                quotient(dimension, bottom.dimension),
                times.multiply(scale),
                bottom.times.multiply(BigDecimal.valueOf(count)),
                currency,
                distance == null ? bottom.distance : distance);
    }

    private static Dimension quotient(Dimension top, Dimension bottom) {
        return switch (top + "/" + bottom) {
            case "DISTANCE/DURATION" -> Dimension.SPEED;
            case "ENERGY/DISTANCE" -> Dimension.CONSUMPTION;
            case "ENERGY/DURATION" -> Dimension.POWER;
            case "MONEY/DURATION" -> Dimension.MONEY_PER_TIME;
            case "MONEY/DISTANCE" -> Dimension.MONEY_PER_DISTANCE;
            case "MONEY/ENERGY" -> Dimension.MONEY_PER_ENERGY;
            default -> Dimension.OTHER;
        };
    }

    private static @Nullable Unit simple(String symbol) {
        Unit base = BASES.get(symbol);
        return base != null || !isCurrency(symbol)
                ? base
                : new Unit(Dimension.MONEY, BigDecimal.ONE, BigDecimal.ONE, symbol, null);
    }

    private static boolean isCurrency(String code) {
        if (code.length() != 3 || !code.equals(code.toUpperCase(Locale.ROOT))) {
            return false;
        }
        try {
            return Currency.getInstance(code) != null;
        } catch (IllegalArgumentException unknown) {
            return false;
        }
    }

    private static Map<String, Unit> bases() {
        Map<String, Unit> units = new LinkedHashMap<>();
        units.put("km", base(Dimension.DISTANCE, "1", DistanceUnit.KM));
        units.put("m", base(Dimension.DISTANCE, "0.001", DistanceUnit.KM));
        units.put("mi", base(Dimension.DISTANCE, "1.609344", DistanceUnit.MI));
        units.put("s", base(Dimension.DURATION, "1", null));
        units.put("min", base(Dimension.DURATION, "60", null));
        units.put("h", base(Dimension.DURATION, "3600", null));
        units.put("Wh", base(Dimension.ENERGY, "0.001", null));
        units.put("kWh", base(Dimension.ENERGY, "1", null));
        units.put("MWh", base(Dimension.ENERGY, "1000", null));
        units.put("kW", base(Dimension.POWER, "1", null));
        units.put("MW", base(Dimension.POWER, "1000", null));
        units.put("kg", base(Dimension.MASS, "1", null));
        units.put("t", base(Dimension.MASS, "1000", null));
        units.put("lb", base(Dimension.MASS, "0.45359237", null));
        units.put("mph", base(Dimension.SPEED, "1.609344", DistanceUnit.MI));
        units.put("%", base(Dimension.SHARE, "0.01", null));
        return units;
    }

    private static Unit base(Dimension dimension, String factor, @Nullable DistanceUnit distance) {
        return new Unit(dimension, new BigDecimal(factor), BigDecimal.ONE, "", distance);
    }
}
