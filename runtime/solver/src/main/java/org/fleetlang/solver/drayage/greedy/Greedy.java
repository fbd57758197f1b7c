package org.fleetlang.solver.drayage.greedy;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.fleetlang.solver.drayage.network.Duty;
import org.fleetlang.solver.drayage.network.Group;
import org.fleetlang.solver.drayage.network.Haul;
import org.fleetlang.solver.drayage.network.Instance;
import org.fleetlang.solver.drayage.network.Kind;
import org.fleetlang.solver.drayage.network.Usage;
import org.fleetlang.solver.drayage.pricing.Effort;
import org.fleetlang.solver.drayage.pricing.Pricer;
import org.fleetlang.solver.drayage.pricing.Prices;
import org.fleetlang.solver.drayage.pricing.Query;

/** Completes a plan truck by truck: each takes its best day under a reward per container, among the plugs that are still free. */
public final class Greedy {
    /** So many groups search side by side, whatever the number of threads. */
    private static final int BATCH = 4;

    private final Instance instance;
    private final Pricer pricer;
    private final BooleanSupplier stop;
    private final double highestReward;

    public Greedy(Instance instance, Pricer pricer, BooleanSupplier stop) {
        this.instance = instance;
        this.pricer = pricer;
        this.stop = stop;
        highestReward = 1
                + instance.groups().stream()
                        .mapToDouble(instance::dearestDuty)
                        .max()
                        .orElse(0);
    }

    /** Adds duties until every mandatory container is hauled or no truck can take another. */
    public void complete(Usage plan) {
        extend(plan, highestReward);
    }

    /** Adds duties with the containers that are worth a reward. */
    void extend(Usage plan, double reward) {
        List<Group> groups = new ArrayList<>(instance.groups());
        groups.removeIf(group -> plan.trucksLeft(group.index()) == 0);
        groups.sort(Comparator.comparing((Group group) -> !group.underway())
                .thenComparingDouble(group -> group.underway() ? group.kwh() : 0));
        Deque<Group> waiting = new ArrayDeque<>(groups);
        while (!waiting.isEmpty() && !stop.getAsBoolean()) {
            List<Group> batch = Stream.generate(waiting::remove)
                    .limit(Math.min(BATCH, waiting.size()))
                    .toList();
            Prices prices = prices(plan, reward);
            List<List<Duty>> found = pricer.workers().map(batch, group -> best(group, prices));
            for (int i = 0; i < batch.size(); i++) {
                if (!found.get(i).isEmpty() && take(plan, found.get(i).get(0), i > 0)) {
                    waiting.add(batch.get(i));
                }
            }
        }
    }

    /** Gives a duty to as many trucks as it fits, and tells whether the group should look for another. */
    private static boolean take(Usage plan, Duty duty, boolean mayBeOutdated) {
        boolean worthAnother = mayBeOutdated || plan.fits(duty);
        while (plan.fits(duty)) {
            plan.add(duty);
        }
        return worthAnother && plan.trucksLeft(duty.group()) > 0;
    }

    /** The group's best duty, or none. */
    private List<Duty> best(Group group, Prices prices) {
        if (!group.underway() && group.graph().hauls().stream().allMatch(haul -> prices.closed(haul.index()))) {
            return List.of();
        }
        Query query = new Query(group, prices, Effort.HASTY, group.underway() ? Double.POSITIVE_INFINITY : 0, 1);
        List<Duty> found = pricer.search(query).duties();
        return found.isEmpty() ? pricer.search(query.with(Effort.CAREFUL)).duties() : found;
    }

    /** Mandatory containers, and the rest of an optional load that is begun. */
    private static boolean wanted(Usage plan, Haul haul) {
        return plan.waiting(haul.index()) > 0 && (!haul.optional() || plan.halfDone(haul));
    }

    /** A load that closes early pays more, so that it gets the first trips of the day. */
    private Prices prices(Usage plan, double reward) {
        int last = instance.clock().last();
        Prices prices = new Prices(instance);
        prices.leaveRoomFor(plan);
        for (Haul haul : instance.hauls()) {
            if (wanted(plan, haul)) {
                prices.add(
                        Kind.PICKUP,
                        haul.index(),
                        0,
                        last,
                        -reward * (1 + (last - haul.lastDrop() + haul.ready()) / (last + 1.0)));
            } else {
                prices.close(haul.index());
            }
            int paid = Math.max(haul.lastFreeDrop(), plan.lastDrop(haul.index()));
            for (int step = paid + 1; step <= haul.lastDrop(); step++) {
                prices.add(
                        Kind.DROP,
                        haul.index(),
                        step,
                        step,
                        Math.min(highestReward / 2, haul.lateness(step) - haul.lateness(paid)));
            }
        }
        return prices;
    }
}
