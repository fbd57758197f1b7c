package org.fleetlang.model.text;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.fleetlang.model.DistanceUnit;

/** Quantities as people read them. */
public final class Words {
    private Words() {}

    /** A time such as 08:30, or 26:05:10 where it has seconds. */
    public static String clock(double time) {
        if (!Double.isFinite(time)) {
            return "never";
        }
        long seconds = Math.round(Math.abs(time));
        String minutes = (time <= -0.5 ? "-" : "") + twoDigits(seconds / 3600) + ":" + twoDigits(seconds / 60 % 60);
        return seconds % 60 == 0 ? minutes : minutes + ":" + twoDigits(seconds % 60);
    }

    /** A duration such as 40 s, 12.5 min or 2 h 5 min. */
    public static String duration(double seconds) {
        if (!Double.isFinite(seconds)) {
            return "an unlimited time";
        }
        if (Math.abs(seconds) < 60) {
            return number(seconds, 2) + " s";
        }
        if (Math.abs(seconds) < 3600) {
            return number(seconds / 60, 1) + " min";
        }
        long minutes = Math.round(seconds / 60);
        return minutes / 60 + " h" + (minutes % 60 == 0 ? "" : " " + Math.abs(minutes % 60) + " min");
    }

    public static String energy(double kwh) {
        return number(kwh, Math.abs(kwh) < 1 ? 3 : 1) + " kWh";
    }

    public static String power(double kw) {
        return number(kw, 1) + " kW";
    }

    public static String weight(double kg) {
        return Math.abs(kg) < 1000 ? number(kg, 2) + " kg" : number(kg / 1000, 3) + " t";
    }

    public static String distance(double km, DistanceUnit unit) {
        return number(unit.fromKm(km), 1) + " " + unit.symbol();
    }

    public static String money(double amount, String currency) {
        return (Double.isFinite(amount) ? rounded(amount, 2).toPlainString() : number(amount, 2)) + " " + currency;
    }

    /** A share such as 0.13 as 13 %. */
    public static String percent(double share) {
        return number(share * 100, 2) + " %";
    }

    /** A count with its noun, which takes an s unless there is one. */
    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    /** A number with at most so many decimals and no trailing zeros. */
    public static String number(double value, int decimals) {
        return Double.isFinite(value)
                ? rounded(value, decimals).stripTrailingZeros().toPlainString()
                : "unlimited";
    }

    private static BigDecimal rounded(double value, int decimals) {
        return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP);
    }

    private static String twoDigits(long value) {
        return value < 10 ? "0" + value : Long.toString(value);
    }
}
