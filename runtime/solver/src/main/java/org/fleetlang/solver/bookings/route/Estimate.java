package org.fleetlang.solver.bookings.route;

import org.fleetlang.solver.bookings.instance.Crew;
import org.fleetlang.solver.bookings.instance.FleetModel;
import org.fleetlang.solver.bookings.instance.Instance;
import org.fleetlang.solver.bookings.instance.Roads;
import org.fleetlang.solver.bookings.instance.Supply;
import org.jspecify.annotations.Nullable;

/**
 * Arc costs with energy at one flat worth and no battery limits. They add up along a route, and never to more than its ideal
 * cost, so long as the worth does not pass the cheapest kWh.
 */
public final class Estimate {
    /** Stands for the start of the day as a predecessor, and for its end as a successor. */
    public static final int DEPOT = -1;

    private final Instance instance;
    private final double share;

    /** Energy is worth this share of the cheapest kWh, or its overnight credit if that is more. */
    public Estimate(Instance instance, double share) {
        this.instance = instance;
        this.share = share;
    }

    public double worth(FleetModel fleet) {
        return Math.min(fleet.cheapestKwh(), Math.max(share * fleet.cheapestKwh(), fleet.prices.overnight()));
    }

    /** Infinite where time forbids it. */
    public double arc(Crew crew, int from, int to) {
        if (from != DEPOT) {
            return to == DEPOT ? end(crew.fleet, from) : between(crew.fleet, from, to);
        }
        if (to != DEPOT) {
            return start(crew, to);
        }
        return crew.begun()
                ? crew.fixedCost() - worth(crew.fleet) * crew.level + end(crew.fleet, crew.ready, crew.homeward())
                : 0;
    }

    public double route(Crew crew, int[] route) {
        double sum = 0;
        int previous = DEPOT;
        for (int booking : route) {
            sum += arc(crew, previous, booking);
            previous = booking;
        }
        return sum + arc(crew, previous, DEPOT);
    }

    public double start(Crew crew, int booking) {
        Roads.Ideal trip = crew.outward(booking);
        return trip == null
                ? Double.POSITIVE_INFINITY
                : crew.fixedCost()
                        - worth(crew.fleet) * crew.level
                        + crew.laborUntil(booking, trip)
                        + trip(crew.fleet, trip.km(), trip.seconds());
    }

    public double between(FleetModel fleet, int from, int to) {
        double km = from < to ? fleet.arcs.km(from, to) : Double.POSITIVE_INFINITY;
        return km == Double.POSITIVE_INFINITY
                ? km
                : trip(fleet, km, fleet.arcs.seconds(from, to))
                        + fleet.prices.labor() * (instance.time[to] - instance.time[from]);
    }

    public double end(FleetModel fleet, int booking) {
        return end(fleet, instance.time[booking], fleet.homeward(booking));
    }

    private double end(FleetModel fleet, double ready, Roads.@Nullable Ideal trip) {
        if (trip == null) {
            return Double.POSITIVE_INFINITY;
        }
        double margin = worth(fleet) - fleet.prices.overnight();
        double left = margin >= 0 ? fleet.reserve : fleet.high - trip.km() * fleet.kwhPerKm;
        return trip(fleet, trip.km(), trip.seconds()) + fleet.endCost(ready, ready + trip.seconds()) + margin * left;
    }

    private double trip(FleetModel fleet, double km, double seconds) {
        double kwh = km * fleet.kwhPerKm;
        return kwh > fleet.high - fleet.low + Supply.SLACK_KWH
                ? Double.POSITIVE_INFINITY
                : fleet.prices.drive(km, seconds) + worth(fleet) * kwh;
    }
}
