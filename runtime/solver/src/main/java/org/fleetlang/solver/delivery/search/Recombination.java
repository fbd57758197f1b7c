package org.fleetlang.solver.delivery.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.fleetlang.solver.delivery.instance.Instance;
import org.fleetlang.solver.delivery.instance.Job;
import org.fleetlang.solver.delivery.instance.Stops;
import org.fleetlang.solver.delivery.instance.Truck;
import org.fleetlang.solver.delivery.schedule.Scheduler;
import org.fleetlang.solver.delivery.search.TourPool.Column;

/** Puts together a solution from tours that the search has seen in different ones. */
final class Recombination {
    private static final long WORK = 10_000_000;

    private final Instance instance;
    private final Solution incumbent;
    private final boolean sameVehicles;

    /** A row for each job, then one for each truck that is under way and so must get a tour. */
    private final int[] rowOfTruck;

    private int rows;

    /** With {@code sameVehicles}, no more of each kind are used, and their fixed cost stays out of the prices. */
    Recombination(Solution incumbent, boolean sameVehicles) {
        this.incumbent = incumbent;
        this.sameVehicles = sameVehicles;
        instance = incumbent.instance;
        rows = instance.jobs.length;
        rowOfTruck = new int[instance.trucks.length];
        for (Truck truck : instance.trucks) {
            rowOfTruck[truck.index] = truck.start.underway() ? rows++ : -1;
        }
    }

    /** A cheaper solution, or else the incumbent. */
    Solution of(TourPool pool, Scheduler scheduler, BooleanSupplier stopped) {
        if (incumbent.missing() > 0 || incumbent.size() < 2) {
            return incumbent;
        }
        List<Column> tours = new ArrayList<>(pool.columns());
        incumbent.tours().forEach(tour -> tours.add(new Column(tour, 0)));
        Job[] optional =
                Arrays.stream(instance.jobs).filter(job -> !job.mandatory()).toArray(Job[]::new);
        int count = tours.size() + optional.length;
        int[][] covers = new int[count][];
        double[] cost = new double[count];
        int[] kind = new int[count];
        for (int column = 0; column < tours.size(); column++) {
            Column tour = tours.get(column);
            covers[column] = rowsOf(tour);
            cost[column] = priceOf(tour.truck, tour.cost);
            kind[column] = tour.truck.index;
        }
        // Leaving out an optional job is a column too, of a kind of its own, that costs the revenue.
        double toBeat = incumbent.tours().stream()
                .mapToDouble(tour -> priceOf(tour.truck, tour.cost))
                .sum();
        for (int i = 0; i < optional.length; i++) {
            covers[tours.size() + i] = new int[] {optional[i].index()};
            cost[tours.size() + i] = optional[i].revenue();
            kind[tours.size() + i] = instance.trucks.length;
            toBeat += incumbent.serves(optional[i]) ? 0 : optional[i].revenue();
        }
        int[] chosen = new Partitioning(rows, covers, cost, kind, limits()).solve(toBeat, WORK, stopped);
        List<Column> picked = Arrays.stream(chosen)
                .filter(column -> column < tours.size())
                .mapToObj(tours::get)
                .toList();
        Solution assembled = picked.isEmpty() ? incumbent : assemble(picked, scheduler);
        return assembled.isBetterThan(incumbent) ? assembled : incumbent;
    }

    private double priceOf(Truck truck, double cost) {
        return sameVehicles ? cost - truck.rates.vehicle() : cost;
    }

    private int[] rowsOf(Column tour) {
        int[] covered = new int[tour.stops.length + 1];
        int count = 0;
        for (int stop : tour.stops) {
            if (instance.jobs[Stops.jobOf(stop)].first() == stop) {
                covered[count++] = Stops.jobOf(stop);
            }
        }
        if (tour.truck.start.underway()) {
            covered[count++] = rowOfTruck[tour.truck.index];
        }
        return Arrays.copyOf(covered, count);
    }

    private int[] limits() {
        int[] limits = new int[instance.trucks.length + 1];
        if (sameVehicles) {
            incumbent.tours().forEach(tour -> limits[tour.truck.index]++);
        } else {
            Arrays.stream(instance.trucks).forEach(truck -> limits[truck.index] = Math.min(rows, truck.ids.size()));
        }
        limits[instance.trucks.length] = rows;
        return limits;
    }

    /** The tours that stay keep their plugs; the new ones are scheduled round them. */
    private Solution assemble(List<Column> picked, Scheduler scheduler) {
        Solution solution = new Solution(instance);
        List<Column> fresh = new ArrayList<>();
        for (Column column : picked) {
            incumbent.tours().stream()
                    .filter(tour -> tour.truck == column.truck && Arrays.equals(tour.stops, column.stops))
                    .findFirst()
                    .ifPresentOrElse(solution::add, () -> fresh.add(column));
        }
        for (Column column : fresh) {
            Tour tour = Tours.of(
                    scheduler, column.truck, column.stops, solution.calendar.replacing(null), Double.POSITIVE_INFINITY);
            if (tour == null) {
                return incumbent;
            }
            solution.add(tour);
        }
        return solution;
    }
}
