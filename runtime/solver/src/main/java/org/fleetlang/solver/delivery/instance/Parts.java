package org.fleetlang.solver.delivery.instance;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fleetlang.model.CostTerm;
import org.fleetlang.model.Fleet;
import org.fleetlang.model.Order;
import org.fleetlang.model.Problem;
import org.fleetlang.model.RestRule;
import org.fleetlang.model.Stop;
import org.fleetlang.model.Vehicle;
import org.jspecify.annotations.Nullable;

/** Builds the large tables of a {@link Truck}, once for all trucks that can share them. */
final class Parts {
    /** How distance is weighed against time on roads where the rates do not say. */
    private static final double SECONDS_PER_KM = 60;

    final Problem problem;
    final Nodes nodes;
    final Stops stops;

    private final List<Order> orders;
    private final Site[] sites;
    private final Map<Misses, Windows> windows = new HashMap<>();
    private final Map<Driving, Legs> legs = new HashMap<>();
    private final Map<Plugging, Stations> stations = new HashMap<>();

    private record Misses(
            @Nullable Double earlinessPerHour, @Nullable Double latenessPerHour) {}

    private record Driving(double speedKmh, double longestDrive, double worthOfKm) {}

    private record Plugging(Vehicle vehicle, Driving driving, Rates rates) {}

    /** All nodes must have their numbers by now. */
    Parts(Problem problem, Nodes nodes, List<Order> orders, Stops stops, Site[] sites) {
        this.problem = problem;
        this.nodes = nodes;
        this.orders = orders;
        this.stops = stops;
        this.sites = sites;
    }

    static List<RestRule.Every> restsOf(Fleet fleet) {
        return fleet.rests().stream()
                .filter(rule -> rule instanceof RestRule.Every && rule.seconds() > 0)
                .map(RestRule.Every.class::cast)
                .toList();
    }

    /** Whether a truck can serve or charge at a node. */
    boolean hasWorkAt(int node) {
        return Arrays.stream(stops.node).anyMatch(at -> at == node)
                || Arrays.stream(sites).anyMatch(site -> site.node == node);
    }

    Legs legs(Fleet fleet) {
        return legs.computeIfAbsent(
                driving(fleet),
                key -> new Legs(
                        new Atlas(problem, nodes.network, key.speedKmh, key.longestDrive, key.worthOfKm),
                        nodes.places()));
    }

    private Driving driving(Fleet fleet) {
        double longest = restsOf(fleet).stream()
                .mapToDouble(RestRule.Every::drivingSeconds)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
        Rates rates = Rates.of(problem, fleet);
        double perKm = rates.distance() + rates.overnight() * fleet.vehicle().kwhPerKm(0);
        double perSecond = rates.driving() + rates.labor();
        boolean weighs = nodes.network.sparse() && perKm > 0 && perSecond > 0;
        return new Driving(fleet.vehicle().speedKmh(), longest, weighs ? perKm / perSecond : SECONDS_PER_KM);
    }

    Stations stations(Fleet fleet, Battery battery, Rates rates) {
        return stations.computeIfAbsent(new Plugging(fleet.vehicle(), driving(fleet), rates), key -> {
            Outlet[][] outlets = Arrays.stream(sites)
                    .map(site -> Sites.outlets(problem, nodes.network.place(nodes.place(site.node)), site, key.vehicle))
                    .toArray(Outlet[][]::new);
            return new Stations(outlets, legs(fleet), battery, rates);
        });
    }

    Windows windows(Fleet fleet) {
        Misses misses = new Misses(
                problem.ratesOf(fleet).earlinessPerHour(),
                problem.ratesOf(fleet).latenessPerHour());
        return windows.computeIfAbsent(misses, key -> {
            Windows table = new Windows(stops.node.length);
            for (int job = 0; job < orders.size(); job++) {
                Order order = orders.get(job);
                Misses own = new Misses(
                        order.earlinessUnder(problem.ratesOf(fleet)), order.latenessUnder(problem.ratesOf(fleet)));
                fill(table, Stops.pickupOf(job), order.pickup(), own);
                fill(table, Stops.deliveryOf(job), order.deliver(), own);
            }
            return table;
        });
    }

    private void fill(Windows table, int index, @Nullable Stop stop, Misses rates) {
        if (stop == null) {
            return;
        }
        table.open[index] = stop.window().from();
        table.close[index] = stop.window().until();
        table.hardOpen[index] = rates.earlinessPerHour == null ? stop.window().from() : 0;
        table.hardClose[index] = rates.latenessPerHour == null ? stop.window().until() : Double.POSITIVE_INFINITY;
        table.earlyRate[index] = perSecond(rates.earlinessPerHour, CostTerm.EARLINESS);
        table.lateRate[index] = perSecond(rates.latenessPerHour, CostTerm.LATENESS);
    }

    private double perSecond(@Nullable Double perHour, CostTerm term) {
        return perHour == null ? 0 : perHour / Units.HOUR * problem.weight(term);
    }
}
