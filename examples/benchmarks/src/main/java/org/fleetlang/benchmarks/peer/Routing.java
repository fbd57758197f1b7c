package org.fleetlang.benchmarks.peer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.fleetlang.model.CostTerm;
import org.fleetlang.model.Fleet;
import org.fleetlang.model.Order;
import org.fleetlang.model.Problem;
import org.fleetlang.model.ProblemKind;
import org.fleetlang.model.Rates;
import org.fleetlang.model.Stop;
import org.fleetlang.model.Window;
import org.fleetlang.model.physics.Network;
import org.fleetlang.model.plan.Activity;
import org.fleetlang.model.plan.VehicleDay;
import org.fleetlang.solver.Refusal;

/**
 * The problem that every peer can express: one fleet with no battery, paired orders and hard windows, paying for
 * vehicles and distance. Node 0 is the depot; order k is picked up at node 2k + 1 and delivered at node 2k + 2.
 */
final class Routing {
    final Fleet fleet;
    final Rates rates;
    final List<Order> orders;
    final List<Stop> stops = new ArrayList<>();
    final double[][] km;

    Routing(Problem problem) {
        if (problem.kind() != ProblemKind.DELIVERY || problem.fleets().size() != 1) {
            throw new Refusal("the peers take only delivery with one fleet");
        }
        fleet = problem.fleets().get(0);
        rates = problem.ratesOf(fleet);
        orders = problem.orders();
        Network network = new Network(problem);
        requirePlain(problem, network);
        stops.add(new Stop(fleet.home(), new Window(fleet.depart().from(), Math.min(fleet.due(), fleet.latest())), 0));
        for (Order order : orders) {
            stops.add(Objects.requireNonNull(order.pickup()));
            stops.add(Objects.requireNonNull(order.deliver()));
        }
        int[] places =
                stops.stream().mapToInt(stop -> network.index(stop.place())).toArray();
        km = Arrays.stream(places)
                .mapToObj(from -> Arrays.stream(places)
                        .mapToDouble(to -> network.km(from, to))
                        .toArray())
                .toArray(double[][]::new);
    }

    double seconds(int from, int to) {
        return km[from][to] / fleet.vehicle().speedKmh() * 3600;
    }

    /** The window of a node, cut to the day so that it is finite. */
    Window window(int node) {
        Window own = stops.get(node).window();
        return new Window(
                own.from(),
                Math.max(own.from(), Math.min(own.until(), stops.get(0).window().until())));
    }

    /** What a node adds to the load. */
    int kg(int node) {
        return node == 0 ? 0 : (int) (orders.get((node - 1) / 2).weightKg() * (node % 2 == 1 ? 1 : -1));
    }

    /** Drives each route, given as its nodes without the depot, as early as it can. */
    List<VehicleDay> days(List<List<Integer>> routes) {
        return IntStream.range(0, routes.size())
                .mapToObj(index -> new VehicleDay(fleet.vehicleId(index), fleet.name(), day(routes.get(index))))
                .toList();
    }

    private List<Activity> day(List<Integer> route) {
        List<Activity> day = new ArrayList<>();
        double clock = fleet.depart().from();
        int here = 0;
        for (int node : route) {
            Stop stop = stops.get(node);
            double start = Math.max(drive(day, here, node, clock), stop.window().from());
            String job = orders.get((node - 1) / 2).name();
            clock = start + stop.serviceSeconds();
            day.add(
                    node % 2 == 1
                            ? new Activity.Pickup(stop.place(), job, start, clock)
                            : new Activity.Deliver(stop.place(), job, start, clock));
            here = node;
        }
        drive(day, here, 0, clock);
        return day;
    }

    private double drive(List<Activity> day, int from, int to, double start) {
        double end = start + seconds(from, to);
        if (!stops.get(from).place().equals(stops.get(to).place())) {
            day.add(new Activity.Drive(stops.get(from).place(), stops.get(to).place(), start, end, null));
        }
        return end;
    }

    private void requirePlain(Problem problem, Network network) {
        if (fleet.vehicle().hasBattery()) {
            throw new Refusal("the peers know no battery");
        }
        boolean plainOrders = orders.stream()
                .allMatch(order -> order.equals(
                                Order.of(order.name(), Math.rint(order.weightKg()), order.pickup(), order.deliver()))
                        && order.pickup() != null
                        && order.deliver() != null);
        boolean plainDay = fleet.rests().isEmpty()
                && fleet.home().equals(fleet.finish())
                && Double.isFinite(Math.min(fleet.due(), fleet.latest()));
        Rates plainRates =
                Rates.NONE.with(CostTerm.VEHICLE, rates.perVehicle()).with(CostTerm.DISTANCE, rates.distancePerKm());
        if (!plainOrders
                || !plainDay
                || !rates.equals(plainRates)
                || !network.directIsBest()
                || problem.travel().trafficKmh() != null) {
            throw new Refusal(
                    "the peers are set up only for paired orders with hard windows, paying for vehicles and distance");
        }
    }
}
