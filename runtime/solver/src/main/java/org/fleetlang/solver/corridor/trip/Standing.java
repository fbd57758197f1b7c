package org.fleetlang.solver.corridor.trip;

/** Where and how a truck stands before it charges or drives on. */
public final class Standing {
    public final int stop;
    /** When its pause began. */
    public final double arrived;
    /** When it can do something. */
    public final double ready;

    public final double kwh;
    /** Whether its day, and so its labor, has begun. */
    public final boolean working;
    /** See {@link Rests}. Never changed. */
    public final double[] debts;

    Standing(int stop, double arrived, double ready, double kwh, boolean working, double[] debts) {
        this.stop = stop;
        this.arrived = arrived;
        this.ready = ready;
        this.kwh = kwh;
        this.working = working;
        this.debts = debts;
    }
}
