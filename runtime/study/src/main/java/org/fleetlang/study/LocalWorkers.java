package org.fleetlang.study;

import org.fleetlang.model.Configuration;
import org.fleetlang.model.plan.Plan;
import org.fleetlang.solver.Planner;

/** Solves each run on the thread that asks for it. */
final class LocalWorkers implements Workers {
    private volatile boolean closed;

    @Override
    public int capacity() {
        return Runtime.getRuntime().availableProcessors();
    }

    @Override
    public Plan solve(Configuration configuration) {
        return Planner.of(configuration)
                .withoutRemedies()
                .cancelWhen(() -> closed)
                .solve();
    }

    @Override
    public void close() {
        closed = true;
    }
}
