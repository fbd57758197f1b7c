package org.fleetlang.solver.bookings;

import org.fleetlang.solver.spi.Run;

/** Counts iterations against a run's limits. One iteration is a round of pricing, or a batch of moves that takes about as long. */
final class Effort {
    final Run run;
    private long iterations;

    Effort(Run run) {
        this.run = run;
    }

    void count() {
        iterations++;
    }

    boolean spent() {
        return run.stopped(iterations);
    }

    /** How much of the run is used, from 0 to 1. */
    double progress() {
        return run.progress(iterations);
    }
}
