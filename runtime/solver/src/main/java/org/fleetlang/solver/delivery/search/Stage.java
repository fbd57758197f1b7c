package org.fleetlang.solver.delivery.search;

import org.fleetlang.solver.spi.Run;

/**
 * A part of the run: it ends after a number of iterations on each thread, or when its share of the run is used up.
 * Under an iteration limit that share is counted in iterations too, so the clock has no say.
 */
final class Stage {
    private final Run run;
    private final long firstIteration;
    private final long iterations;
    private final double from;
    private final double until;

    Stage(Run run, long firstIteration, long iterations, double until) {
        this.run = run;
        this.firstIteration = firstIteration;
        this.iterations = iterations;
        this.from = run.progress(firstIteration);
        this.until = until;
    }

    /** How much of the stage is over once the whole run has done so many iterations; 1 or more at its end. */
    double progress(long done) {
        if (run.stopped() || until <= from) {
            return 1;
        }
        return Math.max((double) (done - firstIteration) / iterations, (run.progress(done) - from) / (until - from));
    }
}
