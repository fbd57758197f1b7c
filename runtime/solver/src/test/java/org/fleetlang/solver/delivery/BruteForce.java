package org.fleetlang.solver.delivery;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.fleetlang.model.Fleet;
import org.fleetlang.model.Order;
import org.fleetlang.model.Problem;
import org.fleetlang.model.check.PlanChecker;

/** The least cost over all assignments and all orders of stops, as the checker prices them. Plugs must be unlimited. */
final class BruteForce {
    private final Problem problem;
    private final FixedRoute routes;
    private final PlanChecker checker;

    private BruteForce(Problem problem) {
        this.problem = problem;
        routes = new FixedRoute(problem);
        checker = new PlanChecker(problem);
    }

    /** Infinity if the mandatory orders cannot all be served. */
    static double optimum(Problem problem) {
        BruteForce search = new BruteForce(problem);
        int sets = 1 << problem.orders().size();
        double[] least = new double[sets];
        Arrays.fill(least, 1, sets, Double.POSITIVE_INFINITY);
        for (Fleet fleet : problem.fleets()) {
            double[] alone = new double[sets];
            for (int set = 1; set < sets; set++) {
                alone[set] = search.bestOrder(fleet, search.stopsOf(set), 0);
            }
            for (int truck = 0; truck < fleet.count(); truck++) {
                for (int set = sets - 1; set > 0; set--) {
                    for (int part = set; part > 0; part = (part - 1) & set) {
                        least[set] = Math.min(least[set], least[set - part] + alone[part]);
                    }
                }
            }
        }
        int mandatory = 0;
        for (int i = 0; i < problem.orders().size(); i++) {
            mandatory |= problem.orders().get(i).optional() ? 0 : 1 << i;
        }
        double best = Double.POSITIVE_INFINITY;
        for (int set = 0; set < sets; set++) {
            best = (set & mandatory) == mandatory ? Math.min(best, least[set]) : best;
        }
        return best;
    }

    private List<String> stopsOf(int set) {
        List<String> stops = new ArrayList<>();
        for (int i = 0; i < problem.orders().size(); i++) {
            Order order = problem.orders().get(i);
            if ((set >> i & 1) == 1) {
                stops.addAll(
                        Collections.nCopies(order.pickup() != null && order.deliver() != null ? 2 : 1, order.name()));
            }
        }
        return stops;
    }

    private double bestOrder(Fleet fleet, List<String> stops, int fixed) {
        if (fixed == stops.size()) {
            return routes.schedule(fleet.name(), stops)
                    .map(day -> checker.check(List.of(day)).cost().total())
                    .orElse(Double.POSITIVE_INFINITY);
        }
        double best = Double.POSITIVE_INFINITY;
        for (int i = fixed; i < stops.size(); i++) {
            if (!stops.subList(fixed, i).contains(stops.get(i))) {
                Collections.swap(stops, fixed, i);
                best = Math.min(best, bestOrder(fleet, stops, fixed + 1));
                Collections.swap(stops, fixed, i);
            }
        }
        return best;
    }
}
