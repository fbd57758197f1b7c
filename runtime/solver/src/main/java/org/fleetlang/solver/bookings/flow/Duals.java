package org.fleetlang.solver.bookings.flow;

import org.fleetlang.solver.bookings.route.Route;

/** A price on each booking and on each vehicle of each crew. A route's reduced cost is its cost less the prices of what it takes. */
public final class Duals {
    public final double[] booking;
    public final double[] crew;

    public Duals(double[] booking, double[] crew) {
        this.booking = booking;
        this.crew = crew;
    }

    public double worth(Route route) {
        double sum = crew[route.crew.index];
        for (int stop : route.stops) {
            sum += booking[stop];
        }
        return sum;
    }
}
