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
    private static final double BOLD_GREED = 2;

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
        Solution careful = insertAll(solution.copy(), jobs, false, stopped);
        if (Arrays.stream(jobs).allMatch(job -> job.mandatory() || careful.serves(job))) {
            return careful;
        }
        Solution bold = insertAll(solution, jobs, true, stopped);
        bold.dropLosses();
        return bold.isBetterThan(careful) ? bold : careful;
    }

    /** No single optional job may pay for a vehicle; a {@code bold} pass opens one in the hope that later jobs will. */
    private Solution insertAll(Solution into, Job[] jobs, boolean bold, BooleanSupplier stopped) {
        for (int i = 0; i < jobs.length && !stopped.getAsBoolean(); i++) {
            Job job = jobs[i];
            double worth = job.mandatory() ? Double.POSITIVE_INFINITY : job.revenue();
            if (!into.serves(job) && !worker.inserter.insert(into, job, worth, Integer.MAX_VALUE, 0, false) && bold) {
                worker.inserter.insert(into, job, BOLD_GREED * worth, Integer.MAX_VALUE, 1, false);
            }
        }
        return into;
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
