package org.fleetlang.benchmarks.peer;

import com.google.ortools.Loader;
import com.google.ortools.constraintsolver.Assignment;
import com.google.ortools.constraintsolver.FirstSolutionStrategy;
import com.google.ortools.constraintsolver.LocalSearchMetaheuristic;
import com.google.ortools.constraintsolver.RoutingDimension;
import com.google.ortools.constraintsolver.RoutingIndexManager;
import com.google.ortools.constraintsolver.RoutingModel;
import com.google.ortools.constraintsolver.RoutingSearchParameters;
import com.google.ortools.constraintsolver.Solver;
import com.google.ortools.constraintsolver.main;
import com.google.protobuf.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.ToLongBiFunction;
import java.util.stream.IntStream;
import org.fleetlang.model.Window;

/** OR-Tools' routing library: cheapest insertion, then guided local search. Matrices keep Java out of its inner loop. */
final class OrToolsPeer implements Peers.Peer {
    /** It works in whole numbers: here thousandths of money and of seconds. */
    private static final double SCALE = 1000;

    private static final long PER_MISSED_STOP = 1_000_000_000_000L;

    OrToolsPeer() {
        Loader.loadNativeLibraries();
    }

    @Override
    public List<List<Integer>> solve(Routing routing, double seconds, long seed, DoubleConsumer improved) {
        RoutingIndexManager indexes = new RoutingIndexManager(routing.stops.size(), routing.fleet.count(), 0);
        RoutingModel model = new RoutingModel(indexes);
        model.setArcCostEvaluatorOfAllVehicles(model.registerTransitMatrix(matrix(
                routing, (from, to) -> Math.round(SCALE * routing.km[from][to] * routing.rates.distancePerKm()))));
        model.setFixedCostOfAllVehicles(Math.round(SCALE * routing.rates.perVehicle()));
        long[] loads =
                IntStream.range(0, routing.stops.size()).mapToLong(routing::kg).toArray();
        model.addDimension(
                model.registerUnaryTransitVector(loads),
                0,
                (long) routing.fleet.vehicle().payloadKg(),
                true,
                "load");
        pair(routing, indexes, model, clock(routing, indexes, model));
        model.solver().reSeed((int) seed);
        model.addAtSolutionCallback(() -> {
            if (model.costVar().min() < PER_MISSED_STOP) {
                improved.accept(model.costVar().min() / SCALE);
            }
        });
        Assignment solution = model.solveWithParameters(parameters(seconds));
        return solution == null ? List.of() : routes(indexes, model, solution);
    }

    private static RoutingSearchParameters parameters(double seconds) {
        return main.defaultRoutingSearchParameters().toBuilder()
                .setFirstSolutionStrategy(FirstSolutionStrategy.Value.LOCAL_CHEAPEST_INSERTION)
                .setLocalSearchMetaheuristic(LocalSearchMetaheuristic.Value.GUIDED_LOCAL_SEARCH)
                .setTimeLimit(Duration.newBuilder().setSeconds((long) seconds).setNanos((int) (seconds % 1 * 1e9)))
                .build();
    }

    /** Times are rounded up, so that its plans hold in unrounded time. */
    private static RoutingDimension clock(Routing routing, RoutingIndexManager indexes, RoutingModel model) {
        long[][] transit = matrix(routing, (from, to) -> (long)
                Math.ceil(SCALE * (routing.stops.get(from).serviceSeconds() + routing.seconds(from, to)) - 1e-6));
        long end = Math.round(SCALE * routing.window(0).until());
        model.addDimension(model.registerTransitMatrix(transit), end, end, false, "time");
        RoutingDimension clock = model.getMutableDimension("time");
        for (int node = 1; node < routing.stops.size(); node++) {
            Window window = routing.window(node);
            clock.cumulVar(indexes.nodeToIndex(node))
                    .setRange(Math.round(SCALE * window.from()), Math.round(SCALE * window.until()));
        }
        for (int vehicle = 0; vehicle < model.vehicles(); vehicle++) {
            clock.cumulVar(model.start(vehicle))
                    .setMin(Math.round(SCALE * routing.window(0).from()));
        }
        return clock;
    }

    private static void pair(Routing routing, RoutingIndexManager indexes, RoutingModel model, RoutingDimension clock) {
        Solver solver = model.solver();
        for (int node = 1; node < routing.stops.size(); node += 2) {
            long pickup = indexes.nodeToIndex(node);
            long delivery = indexes.nodeToIndex(node + 1);
            model.addPickupAndDelivery(pickup, delivery);
            // As optional stops at a prohibitive price, they let the search start from a plan that is not yet full.
            model.addDisjunction(new long[] {pickup}, PER_MISSED_STOP);
            model.addDisjunction(new long[] {delivery}, PER_MISSED_STOP);
            solver.addConstraint(solver.makeEquality(model.vehicleVar(pickup), model.vehicleVar(delivery)));
            solver.addConstraint(solver.makeLessOrEqual(clock.cumulVar(pickup), clock.cumulVar(delivery)));
        }
    }

    private static List<List<Integer>> routes(RoutingIndexManager indexes, RoutingModel model, Assignment solution) {
        List<List<Integer>> routes = new ArrayList<>();
        for (int vehicle = 0; vehicle < model.vehicles(); vehicle++) {
            List<Integer> route = new ArrayList<>();
            for (long at = solution.value(model.nextVar(model.start(vehicle)));
                    !model.isEnd(at);
                    at = solution.value(model.nextVar(at))) {
                route.add(indexes.indexToNode(at));
            }
            if (!route.isEmpty()) {
                routes.add(route);
            }
        }
        return routes;
    }

    private static long[][] matrix(Routing routing, ToLongBiFunction<Integer, Integer> entry) {
        int nodes = routing.stops.size();
        return IntStream.range(0, nodes)
                .mapToObj(from -> IntStream.range(0, nodes)
                        .mapToLong(to -> entry.applyAsLong(from, to))
                        .toArray())
                .toArray(long[][]::new);
    }
}
