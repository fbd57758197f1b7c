package org.fleetlang.model.screen;

import java.util.ArrayList;
import java.util.List;
import org.fleetlang.model.Booking;
import org.fleetlang.model.Fleet;
import org.fleetlang.model.Job;
import org.fleetlang.model.Load;
import org.fleetlang.model.Order;
import org.fleetlang.model.Problem;
import org.fleetlang.model.Rates;
import org.fleetlang.model.Stop;
import org.jspecify.annotations.Nullable;

/**
 * A place where a job needs its vehicle.
 *
 * @param property the job's property that sets its hard window
 * @param loaded whether the job is aboard on the way here
 */
record Waypoint(
        String place, @Nullable String property, double opens, double closes, double serviceSeconds, boolean loaded) {
    private static final double NEVER = Double.POSITIVE_INFINITY;

    static List<Waypoint> of(Job job, Problem problem, Fleet fleet) {
        if (job instanceof Booking booking) {
            return List.of(new Waypoint(booking.place(), "time", booking.time(), booking.time(), 0, false));
        }
        if (job instanceof Load load) {
            boolean priced = load.latenessPerHour() != null || problem.rates().latenessPerHour() != null;
            double handling = problem.wholeSteps(load.handlingSeconds());
            return List.of(
                    new Waypoint(load.from(), "from", load.ready(), NEVER, handling, false),
                    new Waypoint(load.to(), "due", 0, priced ? NEVER : load.due(), handling, true));
        }
        Order order = (Order) job;
        List<Waypoint> waypoints = new ArrayList<>();
        if (order.pickup() != null) {
            waypoints.add(of(order, order.pickup(), problem.ratesOf(fleet), false));
        }
        if (order.deliver() != null) {
            waypoints.add(of(order, order.deliver(), problem.ratesOf(fleet), true));
        }
        return waypoints;
    }

    private static Waypoint of(Order order, Stop stop, Rates rates, boolean delivery) {
        boolean mayBeEarly = order.earlinessUnder(rates) != null;
        boolean mayBeLate = order.latenessUnder(rates) != null;
        return new Waypoint(
                stop.place(),
                delivery ? "deliver" : "pickup",
                mayBeEarly ? 0 : stop.window().from(),
                mayBeLate ? NEVER : stop.window().until(),
                stop.serviceSeconds(),
                delivery);
    }

    static Waypoint finish(Problem problem, Fleet fleet) {
        double closes = problem.ratesOf(fleet).latenessPerHour() == null
                ? Math.min(fleet.due(), fleet.latest())
                : fleet.latest();
        return new Waypoint(fleet.finish(), null, 0, closes, 0, false);
    }
}
