package org.fleetlang.solver.delivery.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.fleetlang.model.plan.Activity;
import org.fleetlang.model.plan.VehicleDay;
import org.fleetlang.solver.delivery.instance.Instance;
import org.fleetlang.solver.delivery.instance.Job;
import org.fleetlang.solver.delivery.instance.Stops;
import org.fleetlang.solver.delivery.instance.Truck;
import org.jspecify.annotations.Nullable;

/** The plan that a run starts from, cut down to the jobs and the trucks that are left to plan. */
public final class EarlierPlan {
    private final Instance instance;
    private final List<Day> days = new ArrayList<>();
    private final @Nullable Day[] dayOf;

    /** The stops that one vehicle had. */
    static final class Day {
        final String id;
        final Truck truck;
        final int[] stops;

        Day(String id, Truck truck, int[] stops) {
            this.id = id;
            this.truck = truck;
            this.stops = stops;
        }
    }

    public EarlierPlan(Instance instance, List<VehicleDay> plan) {
        this.instance = instance;
        dayOf = new Day[instance.jobs.length];
        if (plan.isEmpty()) {
            return;
        }
        Map<String, Job> jobs = new HashMap<>();
        Map<String, Truck> trucks = new HashMap<>();
        Arrays.stream(instance.jobs).forEach(job -> jobs.put(job.name(), job));
        Arrays.stream(instance.trucks).forEach(truck -> truck.ids.forEach(id -> trucks.put(id, truck)));
        for (VehicleDay vehicle : plan) {
            Truck truck = trucks.remove(vehicle.id());
            if (truck != null) {
                Day day = new Day(vehicle.id(), truck, stopsOf(vehicle, truck, jobs));
                days.add(day);
                Arrays.stream(day.stops).forEach(stop -> dayOf[Stops.jobOf(stop)] = day);
            }
        }
    }

    List<Day> days() {
        return days;
    }

    /** The vehicle that had a job, or null. */
    @Nullable
    String vehicleOf(int job) {
        Day day = dayOf[job];
        return day == null ? null : day.id;
    }

    /** The stops of the jobs that this truck may still take and that the day serves whole and in order. */
    private int[] stopsOf(VehicleDay vehicle, Truck truck, Map<String, Job> jobs) {
        List<Integer> visited = new ArrayList<>();
        for (Activity activity : vehicle.activities()) {
            if (activity instanceof Activity.Pickup pickup && jobs.get(pickup.job()) != null) {
                visited.add(Stops.pickupOf(jobs.get(pickup.job()).index()));
            } else if (activity instanceof Activity.Deliver deliver && jobs.get(deliver.job()) != null) {
                visited.add(Stops.deliveryOf(jobs.get(deliver.job()).index()));
            }
        }
        return visited.stream()
                .distinct()
                .filter(stop -> instance.stops.node[stop] != Stops.NONE)
                .filter(stop -> holds(instance.jobs[Stops.jobOf(stop)], truck, visited))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    private boolean holds(Job job, Truck truck, List<Integer> visited) {
        int first = visited.indexOf(job.first());
        return dayOf[job.index()] == null
                && truck.mayTake(job)
                && first >= 0
                && (!job.paired() || visited.indexOf(job.second()) > first);
    }

    /** An id for each tour: that of the vehicle which had most of its jobs, and otherwise the first that is free. */
    public String[] name(Solution solution) {
        record Claim(int tour, String id, int stops) {}
        List<Claim> claims = new ArrayList<>();
        for (int index = 0; index < solution.size() && !days.isEmpty(); index++) {
            Tour tour = solution.tour(index);
            Map<String, Integer> shared = new HashMap<>();
            for (int stop : tour.stops) {
                Day day = dayOf[Stops.jobOf(stop)];
                if (day != null && day.truck == tour.truck) {
                    shared.merge(day.id, 1, Integer::sum);
                }
            }
            int claimant = index;
            shared.forEach((id, stops) -> claims.add(new Claim(claimant, id, stops)));
        }
        claims.sort((a, b) -> a.stops != b.stops ? Integer.compare(b.stops, a.stops) : a.id.compareTo(b.id));
        String[] ids = new String[solution.size()];
        Set<String> taken = new HashSet<>();
        for (Claim claim : claims) {
            if (ids[claim.tour] == null && taken.add(claim.id)) {
                ids[claim.tour] = claim.id;
            }
        }
        int[] next = new int[instance.trucks.length];
        IntStream.range(0, ids.length).filter(index -> ids[index] == null).forEach(index -> {
            Truck truck = solution.tour(index).truck;
            do {
                ids[index] = truck.ids.get(next[truck.index]++);
            } while (!taken.add(ids[index]));
        });
        return ids;
    }

    /** Moves jobs back to the vehicles that had them wherever that costs nothing. */
    Solution restore(Solution start, Worker worker) {
        Solution solution = start;
        List<String> ids = Arrays.asList(name(solution));
        for (Job job : instance.jobs) {
            int now = solution.tourOf(job.index());
            int then = ids.indexOf(vehicleOf(job.index()));
            Solution moved =
                    now == Solution.ABSENT || then < 0 || then == now ? null : move(solution, job, then, worker);
            solution = moved == null ? solution : moved;
        }
        return solution;
    }

    private static @Nullable Solution move(Solution solution, Job job, int target, Worker worker) {
        Solution next = solution.copy();
        int index = next.tourOf(job.index());
        Tour tour = next.tour(index);
        int[] stops = Tour.without(tour.stops, job.index());
        Tour shorter =
                Tours.of(worker.scheduler, tour.truck, stops, next.calendar.replacing(tour.schedule), tour.cost + 1e-6);
        if (shorter == null || shorter.isIdle()) {
            return null;
        }
        next.replace(index, shorter);
        return worker.inserter.insertInto(next, job, target, tour.cost - shorter.cost + 1e-7) ? next : null;
    }
}
