package org.fleetlang.solver.bookings.flow;

import java.util.function.BooleanSupplier;
import org.fleetlang.solver.bookings.instance.Crew;
import org.fleetlang.solver.bookings.instance.FleetModel;
import org.fleetlang.solver.bookings.instance.Instance;
import org.fleetlang.solver.bookings.instance.Penalties;
import org.fleetlang.solver.bookings.route.Estimate;
import org.jspecify.annotations.Nullable;

/** The flow in which energy has a flat worth and any fleet may drive any arc. Its cost is a lower bound on the ideal routes. */
public record FlowBound(Instance instance, Estimate estimate) implements Flow.Costs {
    /** Null if it was stopped. */
    public static @Nullable Flow solve(Instance instance, Penalties penalties, BooleanSupplier stopped) {
        Estimate dear = new Estimate(instance, 1);
        Flow flow = new Flow(instance.size, instance.crews, new FlowBound(instance, dear), penalties);
        if (!flow.solve(stopped)) {
            return null;
        }
        // Where the batteries hold more than the routes use, the spare energy is credited at a price that nobody pays.
        Estimate free = new Estimate(instance, 0);
        if (flow.routes().stream()
                        .mapToDouble(route -> free.route(route.crew, route.stops) - dear.route(route.crew, route.stops))
                        .sum()
                <= 0) {
            return flow;
        }
        Flow other = new Flow(instance.size, instance.crews, new FlowBound(instance, free), penalties);
        return other.solve(stopped) && other.cost() > flow.cost() ? other : flow;
    }

    @Override
    public double start(Crew crew, int booking) {
        return estimate.start(crew, booking);
    }

    @Override
    public double between(int from, int to) {
        double least = Double.POSITIVE_INFINITY;
        for (FleetModel fleet : instance.fleets) {
            least = Math.min(least, estimate.between(fleet, from, to));
        }
        return least;
    }

    @Override
    public double end(int booking) {
        double least = Double.POSITIVE_INFINITY;
        for (FleetModel fleet : instance.fleets) {
            least = Math.min(least, estimate.end(fleet, booking));
        }
        return least;
    }

    @Override
    public double straightHome(Crew crew) {
        return estimate.arc(crew, Estimate.DEPOT, Estimate.DEPOT);
    }
}
