package org.fleetlang.solver.delivery.milp;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.fleetlang.solver.mip.Terms;

/** A quantity that a vehicle brings to the end of a gap: one variable for each exit, zero unless that exit is taken. */
final class Carried {
    private final Map<String, Map<Integer, Terms>> byGap = new LinkedHashMap<>();

    /** @param most the most that may arrive at each target */
    Carried(Routes routes, String name, IntToDoubleFunction most) {
        for (Gap gap : routes.gaps) {
            Map<Integer, Terms> amounts = new LinkedHashMap<>();
            gap.exits().forEach((target, taken) -> {
                double limit = most.applyAsDouble(target);
                String label = gap.name() + "_" + name + "_" + target;
                if (limit > 0) {
                    Terms amount = routes.algebra.amount(limit, label);
                    routes.algebra.atMost(amount, Algebra.times(limit, taken), label);
                    amounts.put(target, amount);
                }
            });
            byGap.put(gap.name(), amounts);
        }
    }

    Terms on(Gap gap, int target) {
        return amounts(gap).getOrDefault(target, Algebra.zero());
    }

    Terms outOf(Gap gap) {
        return Algebra.sum(amounts(gap).values().toArray(Terms[]::new));
    }

    Terms into(Call call) {
        Terms total = new Terms();
        byGap.values().forEach(amounts -> total.add(amounts.getOrDefault(call.index(), Algebra.zero()), 1));
        return total;
    }

    /** What arrived at the stop where this gap begins, or {@code atHome} at the start of a day. */
    Terms before(Gap gap, double atHome) {
        return gap.origin() == null ? Algebra.times(atHome, gap.used()) : into(gap.origin());
    }

    private Map<Integer, Terms> amounts(Gap gap) {
        return byGap.getOrDefault(gap.name(), Map.of());
    }
}
