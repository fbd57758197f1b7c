package org.fleetlang.solver.delivery.instance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fleetlang.model.Charger;
import org.fleetlang.model.CostTerm;
import org.fleetlang.model.Fleet;
import org.fleetlang.model.Order;
import org.fleetlang.model.Place;
import org.fleetlang.model.Problem;
import org.fleetlang.model.Stop;
import org.fleetlang.model.physics.Network;
import org.fleetlang.model.plan.Activity;
import org.fleetlang.solver.spi.Underway;
import org.fleetlang.solver.spi.VehicleState;
import org.jspecify.annotations.Nullable;

/** What is left to plan of a delivery problem. Threads share it. */
public final class Instance {
    public final Problem problem;
    public final Network network;
    public final Job[] jobs;
    public final Stops stops;
    public final Site[] sites;
    public final Truck[] trucks;

    /** The charges that have begun and still hold their plugs. */
    public final List<Charging> underway = new ArrayList<>();

    private final Nodes nodes;

    /** A plug that is in use, drawing at most {@code power} kWh/s. */
    public record Charging(int site, int charger, double start, double end, double power) {}

    public Instance(Problem problem, @Nullable Underway given) {
        Underway fixed = given == null ? new Underway(0, List.of(), Map.of()) : given;
        this.problem = problem;
        network = new Network(problem);
        nodes = new Nodes(network);
        Map<String, Integer> carriers = new HashMap<>();
        for (int i = 0; i < fixed.vehicles().size(); i++) {
            VehicleState vehicle = fixed.vehicles().get(i);
            nodes.of(vehicle.place());
            for (String order : vehicle.done().isEmpty() ? List.<String>of() : vehicle.aboard()) {
                carriers.put(order, i);
            }
        }
        for (Fleet fleet : problem.fleets()) {
            nodes.of(fleet.home());
            nodes.of(fleet.finish());
        }
        List<Order> open = problem.orders().stream()
                .filter(order -> fixed.completed().getOrDefault(order.name(), 0) == 0)
                .filter(order -> order.deliver() != null || !carriers.containsKey(order.name()))
                .toList();
        stops = new Stops(open.size());
        jobs = new Job[open.size()];
        Arrays.setAll(
                jobs,
                job -> job(
                        job, open.get(job), carriers.getOrDefault(open.get(job).name(), -1)));
        sites = Sites.of(problem, nodes);
        trucks = trucks(fixed, new Parts(problem, nodes, open, stops, sites));
        fixed.vehicles().forEach(vehicle -> noteCharges(vehicle, fixed.now()));
    }

    /** Whether trucks compete anywhere for plugs or power. */
    public boolean contended() {
        return Arrays.stream(sites).anyMatch(site -> site.contended);
    }

    /** Whether no truck needs the general labelling. */
    public boolean schedulesCheaply() {
        return Arrays.stream(trucks).allMatch(truck -> truck.isPlain() || truck.chargesLinearly());
    }

    public Place place(int node) {
        return network.place(nodes.place(node));
    }

    private Job job(int index, Order order, int carrier) {
        int pickup = Stops.pickupOf(index);
        int delivery = Stops.deliveryOf(index);
        boolean loads = order.pickup() != null && carrier < 0;
        boolean unloads = order.deliver() != null;
        describe(pickup, loads ? order.pickup() : null, order.weightKg());
        describe(delivery, order.deliver(), -order.weightKg());
        stops.preload[delivery] = loads ? 0 : order.weightKg();
        return new Job(
                index,
                order.name(),
                loads ? pickup : delivery,
                loads && unloads ? delivery : Stops.NONE,
                order.weightKg(),
                order.revenue() == null || carrier >= 0,
                order.revenue() == null ? 0 : order.revenue() * problem.weight(CostTerm.REVENUE),
                carrier);
    }

    private void describe(int index, @Nullable Stop stop, double loading) {
        stops.node[index] = stop == null ? Stops.NONE : nodes.of(stop.place());
        stops.service[index] = stop == null ? 0 : stop.serviceSeconds();
        stops.loading[index] = loading;
    }

    /** First the vehicles of {@code fixed}, so that their indexes are those of the carriers, then the fleets. */
    private Truck[] trucks(Underway fixed, Parts parts) {
        List<Truck> all = new ArrayList<>();
        for (VehicleState vehicle : fixed.vehicles()) {
            all.add(new Truck(all.size(), vehicle.fleet(), List.of(vehicle.id()), vehicle, startOf(vehicle), parts));
        }
        Set<String> taken = fixed.vehicles().stream().map(VehicleState::id).collect(Collectors.toSet());
        for (Fleet fleet : problem.fleets()) {
            List<String> ids = IntStream.range(0, fleet.count())
                    .mapToObj(fleet::vehicleId)
                    .filter(id -> !taken.contains(id))
                    .toList();
            double ready = Math.max(fixed.now(), fleet.depart().from());
            if (!ids.isEmpty() && ready <= fleet.depart().until()) {
                Start start = new Start(nodes.of(fleet.home()), ready, fleet.startKwh(), 0, Double.NaN, Double.NaN);
                all.add(new Truck(all.size(), fleet, ids, null, start, parts));
            }
        }
        return all.toArray(Truck[]::new);
    }

    private Start startOf(VehicleState vehicle) {
        double load = problem.orders().stream()
                .filter(order -> order.deliver() == null && vehicle.aboard().contains(order.name()))
                .mapToDouble(Order::weightKg)
                .sum();
        return new Start(
                nodes.of(vehicle.place()),
                Math.max(vehicle.ready(), vehicle.fleet().depart().from()),
                vehicle.energyKwh(),
                load,
                vehicle.done().isEmpty() ? Double.NaN : vehicle.done().get(0).start(),
                vehicle.hasLeft() ? vehicle.pausedSince() : Double.NaN);
    }

    private void noteCharges(VehicleState vehicle, double now) {
        for (Activity activity : vehicle.done()) {
            if (activity instanceof Activity.Charge charge && charge.end() > now) {
                Arrays.stream(sites)
                        .filter(site -> place(site.node).name().equals(charge.at()))
                        .forEach(site -> noteCharge(site, charge, vehicle.fleet()));
            }
        }
    }

    private void noteCharge(Site site, Activity.Charge charge, Fleet fleet) {
        Place place = place(site.node);
        Charger charger = place.charger(charge.charger());
        if (charger != null) {
            double kw =
                    Math.min(charger.powerKw().max(), fleet.vehicle().powerKw().max());
            double power = (charge.kw() == null ? kw : Math.min(kw, charge.kw())) / Units.HOUR;
            underway.add(
                    new Charging(site.index, place.chargers().indexOf(charger), charge.start(), charge.end(), power));
        }
    }
}
