package org.fleetlang.solver.delivery.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.fleetlang.solver.delivery.instance.Job;
import org.fleetlang.solver.delivery.instance.Stops;
import org.fleetlang.solver.delivery.instance.Truck;
import org.jspecify.annotations.Nullable;

/** Builds the first solution: the tours of an earlier plan as far as they still hold, then each other job in turn. */
final class Construction {
    private final Worker worker;
    private final Solution solution;
    private final List<Truck> stranded = new ArrayList<>();

    Construction(Worker worker) {
        this.worker = worker;
        solution = new Solution(worker.instance);
    }

    /** The trucks under way for which no way to their finish was found. */
    List<Truck> stranded() {
        return stranded;
    }

    Solution build(EarlierPlan earlier, BooleanSupplier stopped) {
        for (EarlierPlan.Day day : earlier.days()) {
            resume(day.truck, day.stops);
        }
        for (Truck truck : worker.instance.trucks) {
            if (truck.start.underway() && solution.hasSpare(truck) && !resume(truck, new int[0])) {
                stranded.add(truck);
            }
        }
        Job[] jobs = worker.instance.jobs.clone();
        Truck truck = worker.instance.trucks[0];
        Arrays.sort(
                jobs,
                Comparator.comparingLong(Solution::urgency)
                        .reversed()
                        .thenComparingDouble(job -> truck.windows.close[job.first()]));
        for (int i = 0; i < jobs.length && !stopped.getAsBoolean(); i++) {
            Job job = jobs[i];
            if (!solution.serves(job)) {
                double worth = job.mandatory() ? Double.POSITIVE_INFINITY : job.revenue();
                worker.inserter.insert(solution, job, worth, Integer.MAX_VALUE, 0, false);
            }
        }
        return solution;
    }

    /** Adds a tour with these stops, giving up jobs from its end until it is feasible: cargo that is aboard last. */
    private boolean resume(Truck truck, int[] planned) {
        int[] stops = planned;
        Tour tour = price(truck, stops);
        while (tour == null && stops.length > 0) {
            int dropped = Stops.jobOf(stops[stops.length - 1]);
            for (int stop : stops) {
                dropped = worker.instance.jobs[Stops.jobOf(stop)].carrier() < 0 ? Stops.jobOf(stop) : dropped;
            }
            stops = Tour.without(stops, dropped);
            tour = price(truck, stops);
        }
        if (tour != null && !tour.isIdle()) {
            solution.add(tour);
        }
        return tour != null;
    }

    private @Nullable Tour price(Truck truck, int[] stops) {
        return Tours.of(worker.scheduler, truck, stops, solution.calendar.replacing(null), Double.POSITIVE_INFINITY);
    }
}
