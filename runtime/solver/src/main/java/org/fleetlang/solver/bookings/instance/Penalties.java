package org.fleetlang.solver.bookings.instance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fleetlang.model.Curve;
import org.jspecify.annotations.Nullable;

/**
 * What leaving a booking out costs. The planner minimises the cost of its routes plus these penalties, which is the plan's
 * cost plus all the revenue there is. A mandatory booking, or a vehicle that cannot finish, costs more than any full plan.
 */
public final class Penalties {
    /** With no table of arcs nothing is proved, and any large amount will do. */
    private static final double LARGE = 1e9;

    /** No full plan of ideal routes costs more, penalties included. */
    public final double ceiling;

    public final double forbidding;

    private final double[] unserved;

    public Penalties(Instance instance) {
        ceiling = instance.totalRevenue() + (instance.tabulated ? dearestRoutes(instance) : LARGE);
        forbidding = 3 * ceiling + 1;
        unserved = IntStream.range(0, instance.size)
                .mapToDouble(booking -> instance.isMandatory(booking) ? forbidding : instance.revenue[booking])
                .toArray();
    }

    public double of(int booking) {
        return unserved[booking];
    }

    public double ofAll() {
        return Arrays.stream(unserved).sum();
    }

    private static double dearestRoutes(Instance instance) {
        double sum = 0;
        double dearestStop = 0;
        for (FleetModel fleet : instance.fleets) {
            double battery = fleet.high - fleet.low;
            double fillCost = battery
                    * fleet.supplies()
                            .flatMapToDouble(supply -> Arrays.stream(supply.unitCost))
                            .max()
                            .orElse(0);
            double fillSeconds = battery
                    * fleet.supplies()
                            .flatMapToDouble(supply -> Arrays.stream(supply.pace))
                            .max()
                            .orElse(0);
            Roads.Ideal longest = longestTrip(instance, fleet);
            double drive = fleet.prices.drive(longest.km(), longest.seconds());
            double span = instance.stations.horizon + Curve.DAY + fillSeconds + longest.seconds();
            double day = fleet.prices.vehicle()
                    + fleet.prices.overnight() * fleet.high
                    + fleet.endCost(0, Math.min(span, fleet.lastArrival));
            for (Crew crew : fleet.crews) {
                sum += crew.size * (day + drive + fillCost);
            }
            dearestStop = Math.max(dearestStop, drive + fillCost);
        }
        return sum + instance.size * dearestStop;
    }

    /** The most kilometres and the most seconds of any trip. */
    private static Roads.Ideal longestTrip(Instance instance, FleetModel fleet) {
        List<Roads.@Nullable Ideal> trips = new ArrayList<>();
        fleet.crews.forEach(crew -> trips.add(crew.homeward()));
        double km = 0;
        double seconds = 0;
        for (int i = 0; i < instance.size; i++) {
            trips.add(fleet.homeward(i));
            for (Crew crew : fleet.crews) {
                trips.add(crew.outward(i));
            }
            for (int j = i + 1; j < instance.size; j++) {
                if (fleet.arcs.joins(i, j)) {
                    km = Math.max(km, fleet.arcs.km(i, j));
                    seconds = Math.max(seconds, fleet.arcs.seconds(i, j));
                }
            }
        }
        for (Roads.Ideal trip : trips) {
            km = trip == null ? km : Math.max(km, trip.km());
            seconds = trip == null ? seconds : Math.max(seconds, trip.seconds());
        }
        return new Roads.Ideal(km, seconds, 0);
    }
}
