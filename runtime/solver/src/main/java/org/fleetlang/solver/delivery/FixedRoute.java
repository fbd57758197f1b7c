package org.fleetlang.solver.delivery;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fleetlang.model.Problem;
import org.fleetlang.model.plan.VehicleDay;
import org.fleetlang.solver.delivery.instance.Instance;
import org.fleetlang.solver.delivery.instance.Job;
import org.fleetlang.solver.delivery.instance.Truck;
import org.fleetlang.solver.delivery.schedule.Calendar;
import org.fleetlang.solver.delivery.schedule.Effort;
import org.fleetlang.solver.delivery.schedule.Scheduler;
import org.fleetlang.solver.delivery.search.Tour;

/** Plans stations, amounts, waits and rests for one truck whose order of stops is given. For one thread at a time. */
public final class FixedRoute {
    private final Instance instance;
    private final Scheduler scheduler;
    private final Map<String, Job> jobs = new HashMap<>();

    public FixedRoute(Problem problem) {
        instance = new Instance(problem, null);
        scheduler = new Scheduler(instance, Effort.EXHAUSTIVE);
        Arrays.stream(instance.jobs).forEach(job -> jobs.put(job.name(), job));
    }

    /**
     * The cheapest day found for a fleet's first vehicle, with all plugs free; empty if none was found.
     *
     * @param orders an order's name for each stop, so twice for an order with a pickup and a delivery
     * @throws IllegalArgumentException if the fleet has no vehicle, or an order is unknown or not named once for each stop
     */
    public Optional<VehicleDay> schedule(String fleet, List<String> orders) {
        Truck truck = Arrays.stream(instance.trucks)
                .filter(candidate -> candidate.fleet.name().equals(fleet))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("there is no fleet " + fleet + " with a vehicle"));
        int[] stops = IntStream.range(0, orders.size())
                .map(position -> stopAt(orders, position))
                .toArray();
        if (!new Tour(truck, stops, null).feasible) {
            return Optional.empty();
        }
        return Optional.ofNullable(scheduler.inDetail(truck, stops, new Calendar(instance), Effort.EXHAUSTIVE))
                .map(day -> new VehicleDay(truck.ids.get(0), fleet, PlanWriter.activities(instance, truck, day)));
    }

    private int stopAt(List<String> orders, int position) {
        String name = orders.get(position);
        Job job = jobs.get(name);
        if (job == null) {
            throw new IllegalArgumentException("there is no order " + name);
        }
        if (orders.stream().filter(name::equals).count() != job.stops().length) {
            throw new IllegalArgumentException(
                    "name order " + name + (job.paired() ? " twice" : " once") + ": once for each of its stops");
        }
        return orders.indexOf(name) == position ? job.first() : job.second();
    }
}
