package org.fleetlang.solver.delivery;

import java.util.List;
import org.fleetlang.model.Problem;
import org.fleetlang.solver.delivery.instance.Instance;
import org.fleetlang.solver.delivery.instance.Truck;
import org.fleetlang.solver.delivery.search.EarlierPlan;
import org.fleetlang.solver.delivery.search.Search;
import org.fleetlang.solver.delivery.search.Solution;
import org.fleetlang.solver.spi.Method;
import org.fleetlang.solver.spi.Run;

/** The default method: ruin and recreate, with every tour scheduled under all the rules. */
final class SearchMethod implements Method {

    @Override
    public void solve(Problem problem, Run run) {
        Instance instance = new Instance(problem, run.underway());
        if (instance.trucks.length == 0) {
            run.offer(List.of());
            Reasons.report(new Solution(instance), run);
            return;
        }
        EarlierPlan earlier = new EarlierPlan(instance, run.start());
        PlanWriter writer = new PlanWriter(instance, earlier);
        Search search = new Search(instance, run, earlier, solution -> {
            if (solution.isDrivable()) {
                run.offer(writer.days(solution));
            }
        });
        List<Truck> stranded = search.solve();
        stranded.forEach(truck -> run.note(Reasons.stranded(instance, truck)));
        if (stranded.isEmpty()) {
            Reasons.report(search.best(), run);
        }
    }
}
