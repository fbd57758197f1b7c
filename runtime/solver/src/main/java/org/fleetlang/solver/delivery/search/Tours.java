package org.fleetlang.solver.delivery.search;

import org.fleetlang.solver.delivery.instance.Truck;
import org.fleetlang.solver.delivery.schedule.Calendar;
import org.fleetlang.solver.delivery.schedule.Schedule;
import org.fleetlang.solver.delivery.schedule.Scheduler;
import org.jspecify.annotations.Nullable;

/** Builds priced tours from stops in a given order. */
final class Tours {

    private Tours() {}

    /** The tour that is to take another's place in a solution, or null. */
    static @Nullable Tour instead(
            Solution solution, Tour old, Scheduler scheduler, Truck truck, int[] stops, double cutoff) {
        if (solution.rough) {
            Tour tour = new Tour(truck, stops, null);
            return tour.feasible || tour.isIdle() ? tour : null;
        }
        return of(scheduler, truck, stops, solution.calendar.replacing(old.schedule), cutoff);
    }

    /** Schedules the tours of a rough solution. Returns false if that fails or adds more than {@code headroom}. */
    static boolean settle(Solution solution, Scheduler scheduler, double headroom) {
        double left = headroom;
        solution.rough = false;
        for (int index = 0; index < solution.size(); index++) {
            Tour tour = solution.tour(index);
            if (tour.schedule == null && !tour.truck.isPlain()) {
                Schedule day =
                        scheduler.schedule(tour.truck, tour.stops, solution.calendar.replacing(null), tour.cost + left);
                if (day == null) {
                    return false;
                }
                left -= day.cost() - tour.cost;
                solution.replace(index, tour.with(day));
            }
        }
        return true;
    }

    /** The tour, with its charges fitted into the calendar, or null if none was found below the cutoff. */
    static @Nullable Tour of(Scheduler scheduler, Truck truck, int[] stops, Calendar calendar, double cutoff) {
        Tour tour = new Tour(truck, stops, null);
        if (tour.isIdle()) {
            return tour;
        }
        if (!tour.feasible || truck.isPlain()) {
            return tour.feasible && tour.cost < cutoff ? tour : null;
        }
        Schedule day = scheduler.schedule(truck, stops, calendar, cutoff);
        return day == null ? null : tour.with(day);
    }
}
