package org.fleetlang.solver.delivery.milp;

import static org.fleetlang.solver.delivery.milp.Algebra.sum;
import static org.fleetlang.solver.delivery.milp.Algebra.times;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fleetlang.solver.delivery.milp.Stay.Outlet;
import org.fleetlang.solver.mip.Terms;

/** Keeps two stays on the same plug apart. A stay holds its plugs from its first charge to its last. */
final class Plugs {
    private record Plug(Outlet outlet, int number) {}

    private Plugs() {}

    /** @param vehicles the most that can be charging at once */
    static void share(Algebra algebra, List<Stay> stays, long vehicles, double horizon) {
        List<Map<Plug, Terms>> held =
                stays.stream().map(stay -> takePlugs(algebra, stay, vehicles)).toList();
        for (int a = 0; a < stays.size(); a++) {
            for (int b = a + 1; b < stays.size(); b++) {
                Stay first = stays.get(a);
                Stay second = stays.get(b);
                if (first.gap.name().equals(second.gap.name())
                        || Collections.disjoint(
                                held.get(a).keySet(), held.get(b).keySet())) {
                    continue;
                }
                Terms apart = sum(before(algebra, first, second, horizon), before(algebra, second, first, horizon));
                for (Map.Entry<Plug, Terms> plug : held.get(a).entrySet()) {
                    Terms both = sum(plug.getValue(), held.get(b).getOrDefault(plug.getKey(), Algebra.zero()));
                    algebra.atMost(both, sum(algebra.constant(1), apart), first.hop.name() + "_plug");
                }
            }
        }
    }

    private static Map<Plug, Terms> takePlugs(Algebra algebra, Stay stay, long vehicles) {
        Map<Plug, Terms> held = new LinkedHashMap<>();
        for (Outlet outlet : stay.outlets) {
            if (outlet.charger().plugs() < vehicles) {
                Terms any = new Terms();
                for (int number = 0; number < outlet.charger().plugs(); number++) {
                    Terms holds = algebra.choice(stay.hop.name() + "_plug" + number);
                    held.put(new Plug(outlet, number), holds);
                    any.add(holds, 1);
                }
                algebra.atMost(stay.kwh(outlet::equals), times(stay.capacity, any), stay.hop.name() + "_plugged_in");
            }
        }
        return held;
    }

    private static Terms before(Algebra algebra, Stay first, Stay second, double horizon) {
        String name = first.hop.name() + "_ahead_of_" + second.hop.name();
        Terms before = algebra.choice(name);
        algebra.atMost(first.end(), sum(second.start(), algebra.unless(before, horizon)), name);
        return before;
    }
}
