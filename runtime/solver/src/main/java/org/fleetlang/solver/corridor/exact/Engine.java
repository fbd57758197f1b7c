package org.fleetlang.solver.corridor.exact;

import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.fleetlang.solver.corridor.work.Stint;
import org.fleetlang.solver.mip.SolveLimits;
import org.fleetlang.solver.spi.Run;

/** A way to solve a {@link Model}. */
interface Engine {
    /**
     * One solve.
     *
     * @param stint its time, and its steps as branch-and-bound nodes
     * @param cutoff only solutions that cost less are of interest
     * @param found told of solutions, each better than the one before
     * @param bounded told of values below which no solution lies, none above the cutoff
     */
    record Job(Model model, Run run, Stint stint, double cutoff, Consumer<double[]> found, DoubleConsumer bounded) {
        SolveLimits limits() {
            return SolveLimits.ofSeconds(Math.min(stint.secondsLeft(), run.secondsLeft()))
                    .withAbort(run::stopped)
                    .withSeed(run.seed());
        }
    }

    /** Returns whether it has finished, so that its last bound is as high as the best solution or the cutoff. */
    boolean solve(Job job);
}
