package org.fleetlang.solver.delivery.search;

import java.util.Arrays;
import org.fleetlang.solver.delivery.instance.Job;
import org.fleetlang.solver.delivery.instance.Stops;
import org.fleetlang.solver.delivery.schedule.Calendar;
import org.fleetlang.solver.delivery.schedule.Scheduler;
import org.jspecify.annotations.Nullable;

/** Lets two tours swap their tails. */
final class Crossing {

    private Crossing() {}

    /** Swaps what follows two stops of different tours, unless that parts a pair or is infeasible. */
    static void swapTails(Solution solution, Scheduler scheduler, int stop, int otherStop) {
        Tour first = solution.tour(solution.tourOf(Stops.jobOf(stop)));
        Tour second = solution.tour(solution.tourOf(Stops.jobOf(otherStop)));
        int[] firstTail = tailFor(second, first, stop, solution);
        int[] secondTail = tailFor(first, second, otherStop, solution);
        if (firstTail == null || secondTail == null) {
            return;
        }
        Tour one = Tours.instead(
                solution, first, scheduler, first.truck, join(first, firstTail, secondTail), Double.POSITIVE_INFINITY);
        Tour other = one == null
                ? null
                : Tours.instead(
                        solution,
                        second,
                        scheduler,
                        second.truck,
                        join(second, secondTail, firstTail),
                        Double.POSITIVE_INFINITY);
        if (one != null && other != null && fitTogether(solution, first, second, one, other)) {
            solution.remove(solution.tourOf(Stops.jobOf(stop)));
            solution.remove(solution.tourOf(Stops.jobOf(otherStop)));
            solution.add(one);
            solution.add(other);
        }
    }

    /** Each new tour was scheduled round the old ones, so the two may want the same plug. */
    private static boolean fitTogether(Solution solution, Tour first, Tour second, Tour one, Tour other) {
        Calendar calendar = new Calendar(solution.calendar);
        calendar.cancel(first.schedule);
        calendar.cancel(second.schedule);
        calendar.book(one.schedule);
        return other.schedule == null || calendar.admits(other.schedule);
    }

    /** The stops after one of the giver's, or null if the taker may not have them all. */
    private static int @Nullable [] tailFor(Tour taker, Tour giver, int last, Solution solution) {
        int from = giver.stops.length;
        int open = 0;
        for (; giver.stops[from - 1] != last; from--) {
            Job job = solution.instance.jobs[Stops.jobOf(giver.stops[from - 1])];
            if (!taker.truck.mayTake(job)) {
                return null;
            }
            open += !job.paired() ? 0 : job.first() == giver.stops[from - 1] ? -1 : 1;
        }
        return open == 0 ? Arrays.copyOfRange(giver.stops, from, giver.stops.length) : null;
    }

    private static int[] join(Tour tour, int[] oldTail, int[] newTail) {
        int head = tour.stops.length - oldTail.length;
        int[] stops = Arrays.copyOf(tour.stops, head + newTail.length);
        System.arraycopy(newTail, 0, stops, head, newTail.length);
        return stops;
    }
}
