package org.fleetlang.solver.spi;

import org.fleetlang.model.Problem;

/** One way to solve one kind of problem. */
public interface Method {
    /**
     * Offers plans and bounds to the run as it finds them, and returns once the run has stopped or there is nothing more to try.
     * Jobs that screening proves impossible are already taken out of the problem.
     *
     * @throws org.fleetlang.solver.Refusal if it cannot honour a rule of the problem
     */
    void solve(Problem problem, Run run);
}
