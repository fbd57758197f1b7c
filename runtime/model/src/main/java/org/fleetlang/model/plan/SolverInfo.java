package org.fleetlang.model.plan;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a plan was made.
 *
 * @param seconds from the compiled model to the checked plan
 * @param history cost and bound over the solve
 */
public record SolverInfo(
        String method,
        String backend,
        double seconds,
        long seed,
        int threads,
        @Nullable Ending ended,
        List<Progress> history) {
    public SolverInfo {
        history = List.copyOf(history);
    }
}
