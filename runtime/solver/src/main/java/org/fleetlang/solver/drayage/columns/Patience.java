package org.fleetlang.solver.drayage.columns;

import org.fleetlang.solver.spi.Run;

/** Ends a run that has no limit once cost and bound have stood still for as long as it took to reach them. */
final class Patience {
    private static final double LEAST_SECONDS = 1;
    /** The share of the gap that counts as progress. */
    private static final double PROGRESS = 0.05;
    /** Without any plan, looking on is worth more. */
    private static final double SECONDS_WITHOUT_PLAN = 5;

    private final Run run;
    private double gap = Double.POSITIVE_INFINITY;
    private double since;

    Patience(Run run) {
        this.run = run;
        since = run.elapsedSeconds();
    }

    boolean lost(double cost, double bound) {
        double now = run.elapsedSeconds();
        if (cost - bound < gap * (1 - PROGRESS)) {
            gap = cost - bound;
            since = now;
        }
        return run.unlimited()
                && now - since > Math.max(since, Double.isFinite(cost) ? LEAST_SECONDS : SECONDS_WITHOUT_PLAN);
    }
}
