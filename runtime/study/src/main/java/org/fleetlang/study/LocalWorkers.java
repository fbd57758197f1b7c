package org.fleetlang.study;

import java.util.Objects;
import java.util.concurrent.Semaphore;
import org.fleetlang.model.Configuration;
import org.fleetlang.model.plan.Plan;
import org.fleetlang.solver.Planner;

/** Solves each run on the thread that asks for it, once a core is free for each of its solver threads. */
final class LocalWorkers implements Workers {
    private final int cores = Runtime.getRuntime().availableProcessors();
    private final Semaphore freeCores = new Semaphore(cores, true);
    private volatile boolean closed;

    /** Twice the cores, so that none stands idle while a run is compiled or its plan goes to disk. */
    @Override
    public int capacity() {
        return 2 * cores;
    }

    @Override
    public Plan solve(Configuration configuration) {
        int needed = Math.min(
                cores, Objects.requireNonNullElse(configuration.solver().threads(), cores));
        freeCores.acquireUninterruptibly(needed);
        try {
            return Planner.of(configuration)
                    .withoutRemedies()
                    .cancelWhen(() -> closed)
                    .solve();
        } finally {
            freeCores.release(needed);
        }
    }

    @Override
    public void close() {
        closed = true;
    }
}
