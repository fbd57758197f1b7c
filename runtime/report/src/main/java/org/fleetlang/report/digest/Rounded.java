package org.fleetlang.report.digest;

import org.fleetlang.model.text.Words;

/** Figures as coarse as a dispatcher wants them. */
public final class Rounded {
    private Rounded() {}

    /** To the minute, such as 08:05 or 26:30. */
    public static String clock(double time) {
        return Words.clock(Math.round(time / 60) * 60.0);
    }

    public static String span(double start, double end) {
        return clock(start).equals(clock(end)) ? clock(start) : clock(start) + "-" + clock(end);
    }

    /** To the minute, or to the second where it is shorter than one. */
    public static String duration(double seconds) {
        return Words.duration(seconds < 59.5 ? Math.rint(seconds) : Math.rint(seconds / 60) * 60);
    }

    /** Such as "25 min late" or "5 min early". */
    public static String lateness(double seconds) {
        return duration(Math.abs(seconds)) + (seconds > 0 ? " late" : " early");
    }

    /** An amount of money without its currency. */
    public static String amount(double amount) {
        return Words.money(amount, "").strip();
    }

    public static String percent(double share) {
        return Math.round(share * 100) + " %";
    }

    /** Finer below the 0.01 % that counts as optimal. */
    public static String gap(double share) {
        return share < 1e-4 ? Words.number(share * 100, 3) + " %" : Words.percent(share);
    }
}
