package org.fleetlang.solver.delivery;

import org.fleetlang.model.Problem;
import org.fleetlang.solver.delivery.baseline.Greedy;
import org.fleetlang.solver.delivery.instance.Instance;
import org.fleetlang.solver.delivery.search.Solution;
import org.fleetlang.solver.spi.Method;
import org.fleetlang.solver.spi.Run;

/** The baseline of Zhao et al. (2021). */
final class GreedyMethod implements Method {

    @Override
    public void solve(Problem problem, Run run) {
        Instance instance = new Instance(problem, null);
        Solution solution = Greedy.solve(instance, run::stopped);
        run.offer(new PlanWriter(instance).days(solution));
        Reasons.report(solution, run);
    }
}
