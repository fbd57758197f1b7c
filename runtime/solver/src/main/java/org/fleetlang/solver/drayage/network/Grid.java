package org.fleetlang.solver.drayage.network;

/** The power that a station with a cap has left at each step. */
public final class Grid {
    private final int place;
    private final double[] kw;

    Grid(int place, double[] kw) {
        this.place = place;
        this.kw = kw;
    }

    public int place() {
        return place;
    }

    public double kw(int step) {
        return kw[step];
    }
}
