package org.fleetlang.solver.bookings;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.fleetlang.model.Problem;
import org.fleetlang.solver.Refusal;
import org.fleetlang.solver.bookings.flow.Flow;
import org.fleetlang.solver.bookings.instance.Crew;
import org.fleetlang.solver.bookings.instance.FleetModel;
import org.fleetlang.solver.bookings.instance.Instance;
import org.fleetlang.solver.bookings.instance.Penalties;
import org.fleetlang.solver.bookings.instance.Roads;
import org.fleetlang.solver.bookings.instance.Slot;
import org.fleetlang.solver.bookings.instance.Supply;
import org.fleetlang.solver.bookings.roster.Builder;
import org.fleetlang.solver.bookings.roster.Effort;
import org.fleetlang.solver.bookings.roster.Incumbent;
import org.fleetlang.solver.bookings.roster.Reasons;
import org.fleetlang.solver.bookings.roster.Roster;
import org.fleetlang.solver.bookings.route.Relaxation;
import org.fleetlang.solver.bookings.route.Route;
import org.fleetlang.solver.spi.Method;
import org.fleetlang.solver.spi.Run;

/**
 * The two methods of Yao, Chen and Yang (2021): first route by a flow that ignores energy, then charge each route, never more
 * at a stop than the next leg uses. The flow leaves time for that charge before every booking or, when it iterates, only
 * before those where the lack of it has broken a route.
 */
final class TwoStageMethod implements Method {
    private final boolean iterative;

    TwoStageMethod(boolean iterative) {
        this.iterative = iterative;
    }

    @Override
    public void solve(Problem problem, Run run) {
        Instance instance = new Instance(problem, null);
        if (!instance.tabulated) {
            throw Refusal.of(iterative ? "iterative" : "two-stage", "as many as " + instance.size + " bookings");
        }
        Relaxation relaxation = new Relaxation(instance);
        Roster roster = new Roster(instance, relaxation, new Penalties(instance), true);
        Builder builder = new Builder(roster, run::stopped);
        Incumbent incumbent = new Incumbent(roster, new Effort(run));
        BitSet guarded = new BitSet();
        guarded.set(0, iterative ? 0 : instance.size);
        long iterations = 0;
        boolean again;
        do {
            List<Route> routes = route(roster, guarded, run);
            int known = guarded.cardinality();
            roster.clear();
            routes.forEach(route -> guarded.or(violations(roster, route)));
            again = guarded.cardinality() > known;
            builder.load(routes);
            builder.fill(false);
            builder.dismissUnprofitable();
            incumbent.consider();
            incumbent.publish();
        } while (again && !run.stopped(++iterations));
        incumbent.restore();
        new Reasons(roster, run).report();
    }

    /** A flow has only one kind of vehicle, so each fleet in turn chooses among the bookings that are left. */
    private static List<Route> route(Roster roster, BitSet guarded, Run run) {
        Instance instance = roster.instance;
        List<Route> routes = new ArrayList<>();
        BitSet taken = new BitSet();
        for (Crew crew : instance.crews) {
            Flow flow = new Flow(
                    instance.size, List.of(crew), new Routing(instance, crew.fleet, guarded, taken), roster.penalties);
            flow.solve(run::stopped);
            for (Route route : flow.routes()) {
                routes.add(route);
                Arrays.stream(route.stops).forEach(taken::set);
            }
        }
        return routes;
    }

    /** If the route cannot be charged in time, the bookings on it that leave no time to charge for the leg to them. */
    private static BitSet violations(Roster roster, Route route) {
        BitSet violated = new BitSet();
        roster.draft(route.crew.firstVehicle, route.stops);
        if (Double.isInfinite(roster.probe())) {
            for (int k = 1; k < route.stops.length; k++) {
                violated.set(route.stops[k], !leavesTimeToCharge(route.crew.fleet, route.stops[k - 1], route.stops[k]));
            }
        }
        return violated;
    }

    /** Constraint (13) of the paper. Where there is no charger, nothing is charged and no time is needed. */
    private static boolean leavesTimeToCharge(FleetModel fleet, int from, int to) {
        List<Slot> slots = fleet.idealSlots(from);
        if (slots.isEmpty()) {
            return true;
        }
        double pace = Arrays.stream(slots.get(0).supplies().get(0).pace).min().orElseThrow();
        return slots.get(0).start() + pace * fleet.arcs.km(from, to) * fleet.kwhPerKm
                <= fleet.arcs.leave(from, to) + Instance.SLACK_SECONDS;
    }

    /** The routing stage's costs: everything but energy and charging. */
    private record Routing(Instance instance, FleetModel fleet, BitSet guarded, BitSet taken) implements Flow.Costs {
        @Override
        public double start(Crew crew, int booking) {
            Roads.Ideal trip = crew.outward(booking);
            return trip == null || taken.get(booking)
                    ? Double.POSITIVE_INFINITY
                    : fleet.prices.vehicle() + crew.laborUntil(booking, trip) + drive(trip.km(), trip.seconds());
        }

        @Override
        public double between(int from, int to) {
            if (taken.get(to)
                    || !fleet.arcs.joins(from, to)
                    || (guarded.get(to) && !leavesTimeToCharge(fleet, from, to))) {
                return Double.POSITIVE_INFINITY;
            }
            return drive(fleet.arcs.km(from, to), fleet.arcs.seconds(from, to))
                    + fleet.prices.labor() * (instance.time[to] - instance.time[from]);
        }

        @Override
        public double end(int booking) {
            Roads.Ideal trip = fleet.homeward(booking);
            double ready = instance.time[booking];
            return trip == null
                    ? Double.POSITIVE_INFINITY
                    : drive(trip.km(), trip.seconds()) + fleet.endCost(ready, ready + trip.seconds());
        }

        @Override
        public double straightHome(Crew crew) {
            return Double.POSITIVE_INFINITY;
        }

        private double drive(double km, double seconds) {
            return km * fleet.kwhPerKm > fleet.high - fleet.low + Supply.SLACK_KWH
                    ? Double.POSITIVE_INFINITY
                    : fleet.prices.drive(km, seconds);
        }
    }
}
