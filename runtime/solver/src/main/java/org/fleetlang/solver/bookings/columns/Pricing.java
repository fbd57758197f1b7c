package org.fleetlang.solver.bookings.columns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.fleetlang.solver.bookings.flow.Duals;
import org.fleetlang.solver.bookings.flow.Flow;
import org.fleetlang.solver.bookings.instance.Crew;
import org.fleetlang.solver.bookings.instance.FleetModel;
import org.fleetlang.solver.bookings.instance.Instance;
import org.fleetlang.solver.bookings.instance.Penalties;
import org.fleetlang.solver.bookings.route.Estimate;
import org.fleetlang.solver.bookings.route.Front;
import org.fleetlang.solver.bookings.route.Relaxation;
import org.fleetlang.solver.bookings.route.Route;
import org.fleetlang.solver.bookings.route.Segment;
import org.jspecify.annotations.Nullable;

/** Finds the ideal routes of negative reduced cost, by one pass over the bookings in order of time with a front at each. */
final class Pricing {
    static final double NEGLIGIBLE = 1e-6;

    /** A route with its ideal cost. */
    record Column(Route route, double cost) {
        double reducedCost(Duals duals) {
            return cost - duals.worth(route);
        }
    }

    /** The best route to end at each booking, and the Lagrangian bound of the prices. */
    record Result(List<Column> columns, double bound) {}

    private final Instance instance;
    private final Relaxation relaxation;
    private final Penalties penalties;
    private final Estimate estimate;
    /** The bookings that may still follow each one. */
    private final int[][] successors;

    private final Map<FleetModel, double[][]> arcCosts = new HashMap<>();
    private long arcs;
    private long work;

    Pricing(Instance instance, Relaxation relaxation, Penalties penalties) {
        this.instance = instance;
        this.relaxation = relaxation;
        this.penalties = penalties;
        estimate = new Estimate(instance, 1);
        successors = new int[instance.size][];
    }

    /** From now on, uses only the arcs that make the flow dearer by less than this. */
    void keepArcs(Flow flow, double regret) {
        Arrays.setAll(
                successors,
                from -> IntStream.range(from + 1, instance.size)
                        .filter(to -> flow.regret(from, to) < regret)
                        .toArray());
        arcs = Arrays.stream(successors).mapToLong(row -> row.length).sum();
        for (FleetModel fleet : instance.fleets) {
            double[][] costs = new double[instance.size][];
            Arrays.setAll(
                    costs,
                    from -> Arrays.stream(successors[from])
                            .mapToDouble(to -> estimate.between(fleet, from, to))
                            .toArray());
            arcCosts.put(fleet, costs);
        }
    }

    /** In the units of {@code Roster.work()}. */
    long work() {
        return work;
    }

    /** Null if it was stopped. */
    @Nullable
    Result price(Duals duals, Branch branch, BooleanSupplier stopped) {
        List<Column> columns = new ArrayList<>();
        double bound = 0;
        for (int booking = 0; booking < instance.size; booking++) {
            bound += Math.min(duals.booking[booking], branch.penalty(penalties, booking));
        }
        for (FleetModel fleet : instance.fleets) {
            List<Segment> ends = new Pass(fleet, duals, branch).ends(stopped);
            if (ends == null) {
                return null;
            }
            double least = -NEGLIGIBLE;
            for (Segment end : ends) {
                Route route = Route.endingIn(end);
                columns.add(new Column(route, end.cost() + duals.worth(route)));
                least = Math.min(least, end.cost());
            }
            for (Crew crew : fleet.crews) {
                double each = Math.min(penalties.forbidding, duals.crew[crew.index] + least);
                bound += each * (each < 0 ? branch.most[crew.index] : branch.least[crew.index]);
            }
        }
        return new Result(columns, bound);
    }

    /** The pricing of one fleet. */
    private final class Pass {
        private final FleetModel fleet;
        private final Duals duals;
        private final Branch branch;
        private final double worth;
        private final double[][] costs;
        /** No day goes on from arriving at a booking for less, before the energy aboard is counted. */
        private final double[] onward = new double[instance.size];

        private final Front[] arrivals = new Front[instance.size];
        private final List<Segment> ends = new ArrayList<>();

        Pass(FleetModel fleet, Duals duals, Branch branch) {
            this.fleet = fleet;
            this.duals = duals;
            this.branch = branch;
            worth = estimate.worth(fleet);
            costs = Objects.requireNonNull(arcCosts.get(fleet));
            Arrays.setAll(arrivals, booking -> new Front());
        }

        @Nullable
        List<Segment> ends(BooleanSupplier stopped) {
            lookBack();
            fleet.crews.forEach(this::start);
            for (int booking = 0; booking < instance.size; booking++) {
                if (booking % 32 == 0 && stopped.getAsBoolean()) {
                    return null;
                }
                goOnFrom(booking);
            }
            work += arcs / 8 + 20L * instance.size;
            return ends;
        }

        private void lookBack() {
            for (int from = instance.size - 1; from >= 0; from--) {
                double least = branch.mayEndAt(from) ? estimate.end(fleet, from) : Double.POSITIVE_INFINITY;
                for (int k = 0; k < successors[from].length; k++) {
                    int to = successors[from][k];
                    double cost = costs[from][k] + onward[to];
                    if (cost < least && branch.allows(from, to)) {
                        least = cost;
                    }
                }
                onward[from] = least - duals.booking[from];
            }
        }

        private void start(Crew crew) {
            double price = duals.crew[crew.index];
            Front first = Relaxation.first(crew, -price);
            if (crew.begun()) {
                keep(relaxation.straightHome(crew, first));
            }
            for (int booking = 0; booking < instance.size; booking++) {
                if (estimate.start(crew, booking) - price + onward[booking] < -NEGLIGIBLE
                        && branch.mayStartAt(booking)) {
                    relaxation.start(crew, first, booking, arrivals[booking]);
                }
            }
        }

        private void goOnFrom(int from) {
            Front front = new Front();
            for (int k = 0; k < arrivals[from].size(); k++) {
                Segment segment = arrivals[from].get(k);
                if (Front.netOf(segment, worth) + onward[from] < -NEGLIGIBLE) {
                    front.add(segment.plus(-duals.booking[from]));
                }
            }
            if (front.size() == 0) {
                return;
            }
            double net = front.leastNetOf(worth);
            if (branch.mayEndAt(from) && net + estimate.end(fleet, from) < -NEGLIGIBLE) {
                keep(relaxation.finish(fleet, front, from));
            }
            for (int k = 0; k < successors[from].length; k++) {
                int to = successors[from][k];
                if (net + costs[from][k] + onward[to] < -NEGLIGIBLE && branch.allows(from, to)) {
                    relaxation.extend(fleet, front, from, to, arrivals[to]);
                    work += 6L * front.size();
                }
            }
        }

        private void keep(@Nullable Segment end) {
            if (end != null && end.cost() < -NEGLIGIBLE) {
                ends.add(end);
            }
        }
    }
}
