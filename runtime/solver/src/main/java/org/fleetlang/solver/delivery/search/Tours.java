package org.fleetlang.solver.delivery.search;

import org.fleetlang.solver.delivery.instance.Truck;
import org.fleetlang.solver.delivery.schedule.Calendar;
import org.fleetlang.solver.delivery.schedule.Schedule;
import org.fleetlang.solver.delivery.schedule.Scheduler;
import org.jspecify.annotations.Nullable;

/** Builds priced tours from stops in a given order. */
final class Tours {

    private Tours() {}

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
