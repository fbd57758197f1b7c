package org.fleetlang.solver.delivery.instance;

/** When each stop may start and what missing that costs. Whether a window is hard depends on the fleet's rates. */
public final class Windows {
    public final double[] open;
    public final double[] close;

    /** The limits that no money lifts: infinite where a rate prices the window. */
    public final double[] hardOpen;

    public final double[] hardClose;

    /** Money per second, zero where the limit is hard. */
    public final double[] earlyRate;

    public final double[] lateRate;

    Windows(int stops) {
        open = new double[stops];
        close = new double[stops];
        hardOpen = new double[stops];
        hardClose = new double[stops];
        earlyRate = new double[stops];
        lateRate = new double[stops];
    }

    public double penalty(int stop, double start) {
        if (start > close[stop]) {
            return lateRate[stop] * (start - close[stop]);
        }
        return start < open[stop] ? earlyRate[stop] * (open[stop] - start) : 0;
    }

    /** Whether some window may be missed for money. */
    boolean anySoft() {
        for (int stop = 0; stop < open.length; stop++) {
            if ((hardOpen[stop] < open[stop] && open[stop] > 0) || hardClose[stop] > close[stop]) {
                return true;
            }
        }
        return false;
    }

    /** The mean price of a second of lateness over the windows that have one, or zero. */
    double meanLateRate() {
        double sum = 0;
        int priced = 0;
        for (int stop = 0; stop < open.length; stop++) {
            if (hardClose[stop] > close[stop]) {
                sum += lateRate[stop];
                priced++;
            }
        }
        return priced == 0 ? 0 : sum / priced;
    }
}
