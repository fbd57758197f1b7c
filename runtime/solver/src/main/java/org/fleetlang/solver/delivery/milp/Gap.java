package org.fleetlang.solver.delivery.milp;

import java.util.List;
import java.util.Map;
import org.fleetlang.solver.mip.Terms;
import org.jspecify.annotations.Nullable;

/**
 * The stretch of a route from one stop, or from home, to the next stop or the finish. Each hop but the last leads to a
 * waypoint. A gap with fewer waypoints skips the later of these hops, so time and energy add up along one fixed chain.
 *
 * @param origin null at the start of a day
 * @param exits whether the gap ends at each target: a call's index, or {@link Routes#end()}
 */
record Gap(String name, @Nullable Call origin, List<Hop> hops, Map<Integer, Terms> exits) {

    Terms used() {
        return Algebra.sum(exits.values().toArray(Terms[]::new));
    }

    Terms endsAt(int target) {
        return exits.getOrDefault(target, Algebra.zero());
    }

    boolean isLast(int hop) {
        return hop == hops.size() - 1;
    }
}
