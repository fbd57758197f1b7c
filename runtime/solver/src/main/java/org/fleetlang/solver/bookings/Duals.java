package org.fleetlang.solver.bookings;

/** A price on each booking and on each vehicle of each crew. A route's reduced cost is its cost less the prices of what it takes. */
final class Duals {
    final double[] booking;
    final double[] crew;

    Duals(double[] booking, double[] crew) {
        this.booking = booking;
        this.crew = crew;
    }

    double worth(Route route) {
        double sum = crew[route.crew.index];
        for (int stop : route.stops) {
            sum += booking[stop];
        }
        return sum;
    }
}
