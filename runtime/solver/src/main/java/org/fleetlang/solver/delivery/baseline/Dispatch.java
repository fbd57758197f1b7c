package org.fleetlang.solver.delivery.baseline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.fleetlang.solver.delivery.instance.Instance;
import org.fleetlang.solver.delivery.instance.Job;
import org.fleetlang.solver.delivery.instance.Stops;
import org.fleetlang.solver.delivery.instance.Truck;
import org.fleetlang.solver.delivery.search.Solution;

/** Sends out one truck after another, fullest battery first, each from stop to stop as a rule chooses. */
final class Dispatch {
    /** What a rule chooses to end the tour. */
    static final int HOME = Stops.NONE;

    /** After this many infeasible choices in a row, a truck with others behind it takes no new job from there. */
    private static final int PATIENCE = 20;

    private final Solution solution;
    private final Rule rule;
    private final List<Job> open;

    /** Chooses the next stop. */
    interface Rule {
        /** One of the targets, which may hold {@link #HOME}; returns its index. */
        int choose(Route route, Truck truck, List<Integer> targets);
    }

    private Dispatch(Instance instance, Rule rule) {
        this.rule = rule;
        solution = new Solution(instance);
        open = new ArrayList<>(Arrays.asList(instance.jobs));
    }

    /** The last {@code lateTrucks} trucks take what is left even if it makes them late. */
    static Solution of(Instance instance, Rule rule, double departureGrid, int lateTrucks, BooleanSupplier stopped) {
        Dispatch dispatch = new Dispatch(instance, rule);
        List<Truck> trucks = Arrays.stream(instance.trucks)
                .sorted(Comparator.comparingDouble(truck -> -truck.start.level()))
                .toList();
        int left = trucks.stream().mapToInt(truck -> truck.ids.size()).sum();
        for (Truck truck : trucks) {
            int behind = left -= truck.ids.size();
            for (int i = truck.ids.size() - 1; i >= 0 && !dispatch.open.isEmpty() && !stopped.getAsBoolean(); i--) {
                Route route = new Route(dispatch.solution, truck, departureGrid);
                while (dispatch.extend(route, truck, behind + i < lateTrucks) && !stopped.getAsBoolean()) {
                    dispatch.open.removeIf(job -> job.first() == route.last());
                }
                route.finish();
                i = route.last() == Stops.NONE ? 0 : i;
            }
        }
        return dispatch.solution;
    }

    /** Only the last trucks add jobs that make them late, and they do not go home while they can take any. */
    private boolean extend(Route route, Truck truck, boolean isLast) {
        List<Integer> targets = new ArrayList<>(route.owed());
        boolean started = route.last() != Stops.NONE;
        if (targets.isEmpty() && started && !isLast) {
            targets.add(HOME);
        }
        for (Job job : open) {
            if (job.weight() <= truck.payload && route.isInTime(job.first(), isLast)) {
                targets.add(job.first());
            }
        }
        for (int failures = 0; !targets.isEmpty(); failures++) {
            if (failures == PATIENCE && started && !isLast) {
                targets.retainAll(route.owed());
                continue;
            }
            int stop = targets.remove(rule.choose(route, truck, targets));
            if (stop == HOME || route.visit(stop, isLast)) {
                return stop != HOME;
            }
        }
        return false;
    }
}
