package org.fleetlang.solver.delivery.search;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.fleetlang.solver.delivery.schedule.Calendar;
import org.fleetlang.solver.delivery.schedule.Effort;
import org.fleetlang.solver.delivery.schedule.Schedule;
import org.fleetlang.solver.delivery.schedule.Scheduler;

/** Schedules each tour of a solution again, with more effort than the search can spend. */
final class Polisher {
    private static final int ROUNDS = 3;
    private static final int MOST_REMEMBERED = 10_000;

    private final Scheduler scheduler;
    private final Effort effort;

    /** Days that need no second look: no other truck got in their way, or a look costs too much to repeat. */
    private final Map<Key, Schedule> settled = new HashMap<>();

    private record Key(int truck, List<Integer> stops) {}

    Polisher(Scheduler scheduler, Effort effort) {
        this.scheduler = scheduler;
        this.effort = effort;
    }

    Solution polish(Solution start, BooleanSupplier stopped) {
        Solution solution = start.copy();
        // One truck's new charges may free a plug for another.
        int rounds = solution.instance.contended() ? ROUNDS : 1;
        boolean gained = true;
        for (int round = 0; round < rounds && gained; round++) {
            gained = false;
            for (int index = 0; index < solution.size() && !stopped.getAsBoolean(); index++) {
                gained |= improve(solution, index);
            }
        }
        return solution;
    }

    private boolean improve(Solution solution, int index) {
        Tour tour = solution.tour(index);
        if (tour.schedule == null) {
            return false;
        }
        Key key = new Key(tour.truck.index, Arrays.stream(tour.stops).boxed().toList());
        Schedule day = settled.get(key);
        Calendar calendar = solution.calendar.replacing(tour.schedule);
        if (day == null || !calendar.admits(day)) {
            day = scheduler.inDetail(tour.truck, tour.stops, calendar, effort, tour.cost);
            boolean gains = day != null && day.cost() < tour.cost;
            if ((effort == Effort.EXHAUSTIVE || !calendar.hindered()) && settled.size() < MOST_REMEMBERED) {
                settled.put(key, day != null && gains ? day : tour.schedule);
            }
        }
        if (day == null || day.cost() >= tour.cost - 1e-9) {
            return false;
        }
        solution.replace(index, tour.with(day));
        return true;
    }
}
