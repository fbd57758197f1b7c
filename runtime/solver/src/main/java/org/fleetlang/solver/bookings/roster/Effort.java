package org.fleetlang.solver.bookings.roster;

import org.fleetlang.solver.spi.Run;

/** Counts iterations against a run's limits. One iteration is a round of pricing, or a batch of moves that takes about as long. */
public final class Effort {
    public final Run run;
    private long iterations;
    private double reserveSeconds;

    public Effort(Run run) {
        this.run = run;
    }

    public void count() {
        iterations++;
    }

    public boolean spent() {
        return run.stopped(iterations) || outOfTime();
    }

    /** Ignores the iteration limit, which does not count the building of a first plan. */
    public boolean outOfTime() {
        return run.stopped() || run.secondsLeft() < reserveSeconds;
    }

    /** Keeps this much time back for handing over the last plan. */
    void reserve(double seconds) {
        reserveSeconds = seconds;
    }

    /** How much of the run is used, from 0 to 1. */
    double progress() {
        return run.progress(iterations);
    }
}
