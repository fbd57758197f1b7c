package org.fleetlang.benchmarks.peer;

import com.graphhopper.jsprit.core.algorithm.VehicleRoutingAlgorithm;
import com.graphhopper.jsprit.core.algorithm.box.Jsprit;
import com.graphhopper.jsprit.core.problem.Location;
import com.graphhopper.jsprit.core.problem.VehicleRoutingProblem;
import com.graphhopper.jsprit.core.problem.job.Shipment;
import com.graphhopper.jsprit.core.problem.solution.VehicleRoutingProblemSolution;
import com.graphhopper.jsprit.core.problem.solution.route.VehicleRoute;
import com.graphhopper.jsprit.core.problem.solution.route.activity.TimeWindow;
import com.graphhopper.jsprit.core.problem.vehicle.VehicleImpl;
import com.graphhopper.jsprit.core.problem.vehicle.VehicleTypeImpl;
import com.graphhopper.jsprit.core.util.FastVehicleRoutingTransportCostsMatrix;
import com.graphhopper.jsprit.core.util.Solutions;
import java.util.Collection;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;

/**
 * jsprit on one thread, with its fast regret insertion and a distance matrix. Its defaults would drop an order sooner
 * than pay for a vehicle, and cool by iterations from a share of that payment, so objective and acceptance are set here.
 */
final class JspritPeer implements Peers.Peer {
    /** jsprit's own value: the share of the run in which the threshold halves. */
    private static final double HALF_LIFE = 0.15;
    /** In units of the first plan's cost of distance per order: jsprit's own 3 % at 50 orders, and less for more. */
    private static final double FIRST_THRESHOLD = 1.5;

    private double firstThreshold = Double.NaN;
    private double bestCost = Double.POSITIVE_INFINITY;

    @Override
    public List<List<Integer>> solve(Routing routing, double seconds, long seed, DoubleConsumer improved) {
        long start = System.nanoTime();
        DoubleSupplier used = () -> (System.nanoTime() - start) / 1e9 / seconds;
        VehicleRoutingAlgorithm algorithm = Jsprit.Builder.newInstance(problem(routing))
                .setRandom(new Random(seed))
                .setProperty(Jsprit.Parameter.FAST_REGRET, "true")
                .setProperty(Jsprit.Parameter.VEHICLE_SWITCH, "false")
                .setObjectiveFunction(solution -> cost(routing, solution))
                .setCustomAcceptor((current, candidate) -> {
                    if (candidate.getUnassignedJobs().isEmpty() && candidate.getCost() < bestCost) {
                        bestCost = candidate.getCost();
                        improved.accept(bestCost);
                    }
                    return accept(routing, current, candidate, used.getAsDouble());
                })
                .buildAlgorithm();
        algorithm.setMaxIterations(Integer.MAX_VALUE);
        algorithm.setPrematureAlgorithmTermination(found -> used.getAsDouble() >= 1);
        return Solutions.bestOf(algorithm.searchSolutions()).getRoutes().stream()
                .map(JspritPeer::nodes)
                .toList();
    }

    private boolean accept(
            Routing routing,
            Collection<VehicleRoutingProblemSolution> current,
            VehicleRoutingProblemSolution candidate,
            double used) {
        if (Double.isNaN(firstThreshold)) {
            firstThreshold = FIRST_THRESHOLD * distanceCost(routing, candidate) / routing.orders.size();
        }
        double threshold = firstThreshold * Math.pow(0.5, used / HALF_LIFE);
        if (!current.isEmpty()
                && candidate.getCost() >= Solutions.bestOf(current).getCost() + threshold) {
            return false;
        }
        current.clear();
        return current.add(candidate);
    }

    private static double cost(Routing routing, VehicleRoutingProblemSolution solution) {
        double perMissedOrder = 10 * routing.rates.perVehicle() + 1e6;
        return routing.rates.perVehicle() * solution.getRoutes().size()
                + distanceCost(routing, solution)
                + perMissedOrder * solution.getUnassignedJobs().size();
    }

    private static double distanceCost(Routing routing, VehicleRoutingProblemSolution solution) {
        double km = 0;
        for (VehicleRoute route : solution.getRoutes()) {
            int here = 0;
            for (int node : nodes(route)) {
                km += routing.km[here][node];
                here = node;
            }
            km += routing.km[here][0];
        }
        return km * routing.rates.distancePerKm();
    }

    private static List<Integer> nodes(VehicleRoute route) {
        return route.getActivities().stream()
                .map(activity -> activity.getLocation().getIndex())
                .toList();
    }

    /** Times are in minutes, the scale that its regret scores are tuned for. */
    private static VehicleRoutingProblem problem(Routing routing) {
        int nodes = routing.stops.size();
        FastVehicleRoutingTransportCostsMatrix.Builder matrix =
                FastVehicleRoutingTransportCostsMatrix.Builder.newInstance(nodes, false);
        for (int from = 0; from < nodes; from++) {
            for (int to = 0; to < nodes; to++) {
                matrix.addTransportTimeAndDistance(from, to, routing.seconds(from, to) / 60, routing.km[from][to]);
            }
        }
        VehicleRoutingProblem.Builder problem = VehicleRoutingProblem.Builder.newInstance()
                .setRoutingCost(matrix.build())
                .setFleetSize(VehicleRoutingProblem.FleetSize.INFINITE)
                .addVehicle(vehicle(routing));
        for (int pickup = 1; pickup < nodes; pickup += 2) {
            problem.addJob(Shipment.Builder.newInstance("order" + pickup)
                    .addSizeDimension(0, routing.kg(pickup))
                    .setPickupLocation(Location.newInstance(pickup))
                    .setPickupTimeWindow(window(routing, pickup))
                    .setPickupServiceTime(routing.stops.get(pickup).serviceSeconds() / 60)
                    .setDeliveryLocation(Location.newInstance(pickup + 1))
                    .setDeliveryTimeWindow(window(routing, pickup + 1))
                    .setDeliveryServiceTime(routing.stops.get(pickup + 1).serviceSeconds() / 60)
                    .build());
        }
        return problem.build();
    }

    private static VehicleImpl vehicle(Routing routing) {
        return VehicleImpl.Builder.newInstance("truck")
                .setType(VehicleTypeImpl.Builder.newInstance("type")
                        .addCapacityDimension(0, (int) routing.fleet.vehicle().payloadKg())
                        .setFixedCost(routing.rates.perVehicle())
                        .setCostPerDistance(routing.rates.distancePerKm())
                        .build())
                .setStartLocation(Location.newInstance(0))
                .setEarliestStart(window(routing, 0).getStart())
                .setLatestArrival(window(routing, 0).getEnd())
                .build();
    }

    private static TimeWindow window(Routing routing, int node) {
        return TimeWindow.newInstance(
                routing.window(node).from() / 60, routing.window(node).until() / 60);
    }
}
