package org.fleetlang.solver.delivery.search;

import java.util.function.BooleanSupplier;
import org.fleetlang.solver.delivery.schedule.Calendar;
import org.fleetlang.solver.delivery.schedule.Effort;
import org.fleetlang.solver.delivery.schedule.Schedule;
import org.fleetlang.solver.delivery.schedule.Scheduler;

/** Schedules each tour of a solution again with more effort than the search can spend. */
final class Polish {
    private static final int ROUNDS = 3;

    private Polish() {}

    static Solution of(Solution start, Scheduler scheduler, Effort effort, BooleanSupplier stopped) {
        Solution solution = start.copy();
        // One truck's new charges may free a plug for another.
        int rounds = solution.instance.contended() ? ROUNDS : 1;
        boolean gained = true;
        for (int round = 0; round < rounds && gained; round++) {
            gained = false;
            for (int index = 0; index < solution.size() && !stopped.getAsBoolean(); index++) {
                Tour tour = solution.tour(index);
                Calendar calendar = solution.calendar.replacing(tour.schedule);
                Schedule day =
                        tour.truck.isPlain() ? null : scheduler.inDetail(tour.truck, tour.stops, calendar, effort);
                if (day != null && day.cost() < tour.cost - 1e-9) {
                    solution.replace(index, tour.with(day));
                    gained = true;
                }
            }
        }
        return solution;
    }
}
