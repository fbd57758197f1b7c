package org.fleetlang.solver.delivery.baseline;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.fleetlang.solver.delivery.instance.Instance;
import org.fleetlang.solver.delivery.instance.Truck;
import org.fleetlang.solver.delivery.search.Solution;

/** The paper's baseline: each truck leaves as early as it may and always goes to the stop whose window closes first. */
public final class Greedy {

    private Greedy() {}

    public static Solution solve(Instance instance, BooleanSupplier stopped) {
        Solution best = dispatch(instance, 1, stopped);
        for (int late = 2; best.missing() > 0 && late < 2 * best.size(); late *= 2) {
            Solution other = dispatch(instance, late, stopped);
            best = other.isBetterThan(best) ? other : best;
        }
        return best;
    }

    private static Solution dispatch(Instance instance, int lateTrucks, BooleanSupplier stopped) {
        return Dispatch.of(instance, Greedy::mostUrgent, Double.POSITIVE_INFINITY, lateTrucks, stopped);
    }

    /** Of equally urgent stops the nearest; home only if there is nothing else. */
    private static int mostUrgent(Route route, Truck truck, List<Integer> targets) {
        int best = 0;
        for (int i = 1; i < targets.size(); i++) {
            int stop = targets.get(i);
            int other = targets.get(best);
            if (other == Dispatch.HOME
                    || truck.windows.close[stop] < truck.windows.close[other]
                    || (truck.windows.close[stop] == truck.windows.close[other]
                            && route.kmTo(truck.stops.node[stop]) < route.kmTo(truck.stops.node[other]))) {
                best = i;
            }
        }
        return best;
    }
}
