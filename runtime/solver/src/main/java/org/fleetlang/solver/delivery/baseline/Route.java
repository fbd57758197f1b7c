package org.fleetlang.solver.delivery.baseline;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.fleetlang.solver.delivery.instance.Job;
import org.fleetlang.solver.delivery.instance.Stops;
import org.fleetlang.solver.delivery.instance.Truck;
import org.fleetlang.solver.delivery.schedule.Schedule;
import org.fleetlang.solver.delivery.search.Solution;
import org.fleetlang.solver.delivery.search.Tour;
import org.jspecify.annotations.Nullable;

/** A tour that grows stop by stop. It takes a stop only if it can then still deliver what is aboard and get home. */
final class Route {
    private final Solution solution;
    private final Truck truck;
    private final double departureGrid;
    private final List<Integer> visited = new ArrayList<>();

    /** The deliveries still to make, in an order that is known to be feasible. */
    private List<Integer> owed = new ArrayList<>();

    private @Nullable Schedule day;
    private double clock;
    private double revenue;
    private boolean needed;

    /** The truck leaves a whole number of {@code departureGrid} seconds after it may. */
    Route(Solution solution, Truck truck, double departureGrid) {
        this.solution = solution;
        this.truck = truck;
        this.departureGrid = departureGrid;
        clock = truck.start.time();
    }

    List<Integer> owed() {
        return owed;
    }

    /** The last stop, or {@link Stops#NONE} at the start. */
    int last() {
        return visited.isEmpty() ? Stops.NONE : visited.get(visited.size() - 1);
    }

    double kmTo(int node) {
        return truck.legs.km(here(), node);
    }

    /** Whether the truck may get to a stop before its window closes; with {@code hardOnly}, before it must. */
    boolean isInTime(int stop, boolean hardOnly) {
        double close = hardOnly || visited.isEmpty() ? truck.windows.hardClose[stop] : truck.windows.close[stop];
        return clock + truck.legs.seconds(here(), truck.stops.node[stop]) <= close;
    }

    /** Goes on to a delivery that is owed, or to a new job's first stop, if that is feasible. */
    boolean visit(int stop, boolean mayBeLate) {
        Job job = solution.instance.jobs[Stops.jobOf(stop)];
        List<Integer> then = new ArrayList<>(owed);
        boolean isNew = !then.remove(Integer.valueOf(stop));
        if (isNew && job.paired()) {
            then.add(job.second());
            then.sort(Comparator.comparingDouble(delivery -> truck.windows.close[delivery]));
        }
        int[] stops = join(visited, List.of(stop), then);
        Schedule longer = CoarseDay.of(truck, stops, departure(stops[0]), solution.calendar);
        if (longer == null || (isNew && day != null && !isWorthIt(job, day, longer, mayBeLate))) {
            return false;
        }
        clock = longer.endOf(stop, truck);
        visited.add(stop);
        owed = then;
        day = longer;
        revenue += isNew ? job.revenue() : 0;
        needed |= job.mandatory();
        return true;
    }

    private boolean isWorthIt(Job job, Schedule without, Schedule with, boolean mayBeLate) {
        return (mayBeLate || with.lateness(truck) <= without.lateness(truck) + 1e-6)
                && (job.mandatory() || with.cost() - without.cost() < job.revenue());
    }

    /** Adds the tour to the solution, unless it is empty or optional and at a loss. */
    void finish() {
        if (day != null && (needed || revenue > day.cost())) {
            solution.add(new Tour(truck, join(visited, owed, List.of()), day));
        }
    }

    private int here() {
        return visited.isEmpty() ? truck.start.node() : truck.stops.node[last()];
    }

    /** The last time on the grid that gets to the first stop before it opens. */
    private double departure(int first) {
        double drive = truck.slowness * truck.legs.seconds(truck.start.node(), truck.stops.node[first]);
        double spare = Math.min(truck.windows.open[first] - drive, truck.shift.lastDeparture()) - truck.start.time();
        return truck.start.time() + (spare < departureGrid ? 0 : Math.floor(spare / departureGrid) * departureGrid);
    }

    private static int[] join(List<Integer> first, List<Integer> second, List<Integer> third) {
        int[] stops = new int[first.size() + second.size() + third.size()];
        int at = 0;
        for (List<Integer> part : List.of(first, second, third)) {
            for (int stop : part) {
                stops[at++] = stop;
            }
        }
        return stops;
    }
}
