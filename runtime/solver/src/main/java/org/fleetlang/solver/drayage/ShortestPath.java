package org.fleetlang.solver.drayage;

import org.fleetlang.model.Problem;
import org.fleetlang.solver.drayage.network.ShortestLanes;
import org.fleetlang.solver.spi.Method;
import org.fleetlang.solver.spi.Run;

/** The paper's baseline: the default search, with trucks held to shortest paths. It proves nothing about the model. */
final class ShortestPath implements Method {
    @Override
    public void solve(Problem problem, Run run) {
        new Passes(problem, run, new ShortestLanes(problem)).search(run.start());
    }
}
