package org.fleetlang.solver.drayage.slblr;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.fleetlang.solver.drayage.network.Duty;
import org.fleetlang.solver.drayage.network.Group;
import org.fleetlang.solver.drayage.network.Haul;
import org.fleetlang.solver.drayage.network.Instance;
import org.fleetlang.solver.drayage.network.Kind;
import org.fleetlang.solver.drayage.network.Outlet;
import org.fleetlang.solver.drayage.network.Usage;
import org.fleetlang.solver.drayage.pricing.Effort;
import org.fleetlang.solver.drayage.pricing.Pricer;
import org.fleetlang.solver.drayage.pricing.Prices;
import org.fleetlang.solver.drayage.pricing.Query;
import org.jspecify.annotations.Nullable;

/** One truck's best answer to the multipliers, the penalty and what all other trucks do. */
final class Subproblem {
    private static final int CANDIDATES = 6;
    private static final Effort EFFORT = new Effort(24, 1000, true, false);

    private final Instance instance;
    private final Multipliers multipliers;
    private final Prices base;
    private final Usage others;
    private final int[] demand;
    private final double penalty;

    Subproblem(Instance instance, Multipliers multipliers, Prices base, Usage others, int[] demand, double penalty) {
        this.instance = instance;
        this.multipliers = multipliers;
        this.base = base;
        this.others = others;
        this.demand = demand;
        this.penalty = penalty;
    }

    /** A day no worse than the present one, which is all that a surrogate step needs; null to stay at home. */
    @Nullable
    Duty solve(Pricer pricer, Group group, @Nullable Duty present) {
        Prices prices = prices();
        List<Duty> candidates =
                new ArrayList<>(pricer.search(new Query(group, withLateness(prices), EFFORT, 0, CANDIDATES))
                        .duties());
        if (present != null) {
            candidates.add(0, present);
        }
        Duty best = null;
        double least = 0;
        for (Duty duty : candidates) {
            double value = value(duty, prices);
            if (value < least - 1e-9) {
                least = value;
                best = duty;
            }
        }
        return best;
    }

    /** A container that is still wanted saves the penalty; one more than that, or a plug that is taken, pays it. */
    private Prices prices() {
        Prices prices = multipliers.prices(base);
        int last = instance.clock().last();
        for (Haul haul : instance.hauls()) {
            prices.add(Kind.PICKUP, haul.index(), 0, last, -penalty);
            prices.allow(haul.index(), wanted(haul), 2 * penalty);
        }
        for (Outlet outlet : instance.outlets()) {
            for (int step = 0; step < last; step++) {
                prices.add(
                        Kind.CHARGE,
                        outlet.index(),
                        step,
                        step,
                        others.plugsLeft(outlet.index(), step) > 0 ? 0 : penalty);
            }
        }
        return prices;
    }

    /** The search charges every drop after the others' last, though only the truck's own last one counts. */
    private Prices withLateness(Prices prices) {
        Prices late = prices.copy();
        for (Haul haul : instance.hauls()) {
            int paid = Math.max(haul.lastFreeDrop(), others.lastDrop(haul.index()));
            for (int step = paid + 1; step <= haul.lastDrop(); step++) {
                late.add(Kind.DROP, haul.index(), step, step, addedLateness(haul, step, paid));
            }
        }
        return late;
    }

    private double addedLateness(Haul haul, int step, int paid) {
        return Math.max(0, haul.lateness(step) - (others.dropped(haul.index()) == 0 ? 0 : haul.lateness(paid)));
    }

    /** Exactly what the duty adds to the penalised Lagrangian. */
    private double value(Duty duty, Prices prices) {
        double value = duty.cost() + prices.of(duty);
        Map<Integer, Integer> lastDrops = new TreeMap<>();
        duty.moves().stream()
                .filter(move -> move.kind() == Kind.DROP)
                .forEach(move -> lastDrops.put(move.ref(), move.start()));
        for (Map.Entry<Integer, Integer> drop : lastDrops.entrySet()) {
            Haul haul = instance.hauls().get(drop.getKey());
            value += addedLateness(haul, drop.getValue(), others.lastDrop(haul.index()))
                    + 2 * penalty * Math.max(0, duty.count(Kind.DROP, haul.index()) - wanted(haul));
        }
        return value;
    }

    private int wanted(Haul haul) {
        return Math.max(0, demand[haul.index()] - others.dropped(haul.index()));
    }
}
