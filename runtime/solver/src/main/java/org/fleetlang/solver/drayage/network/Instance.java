package org.fleetlang.solver.drayage.network;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.fleetlang.model.CostTerm;
import org.fleetlang.model.Limits;
import org.fleetlang.model.Problem;
import org.fleetlang.model.physics.Link;
import org.fleetlang.model.physics.Network;
import org.fleetlang.model.plan.Activity;
import org.fleetlang.solver.spi.Underway;
import org.fleetlang.solver.spi.VehicleState;
import org.jspecify.annotations.Nullable;

/** A drayage problem on its time grid, up to a horizon. When replanning, it holds only what is left to do. */
public final class Instance {
    private final Terrain terrain;
    private final List<Haul> hauls;
    private final List<Group> groups;
    private final Map<String, VehicleState> underway = new HashMap<>();
    private final int[] gridOfOutlet;

    /** With no lanes, every link that can be of use is open. */
    public Instance(Problem problem, @Nullable Underway fixed, double horizon, @Nullable Lanes lanes) {
        this(problem, fixed, horizon, lanes, false);
    }

    /** A relaxation in which a day may end wherever the truck is empty, with no reserve. Its duties make no plan. */
    public static Instance endingAnywhere(Problem problem, double horizon) {
        return new Instance(problem, null, horizon, null, true);
    }

    private Instance(
            Problem problem, @Nullable Underway fixed, double horizon, @Nullable Lanes lanes, boolean endsAnywhere) {
        Underway past = fixed == null ? new Underway(0, List.of(), Map.of()) : fixed;
        past.vehicles().forEach(truck -> underway.put(truck.id(), truck));
        double first = DoubleStream.concat(
                        problem.fleets().stream()
                                .filter(fleet -> fleet.count() > 0)
                                .mapToDouble(fleet ->
                                        Math.max(past.now(), fleet.depart().from())),
                        past.vehicles().stream().mapToDouble(VehicleState::ready))
                .min()
                .orElse(0);
        Clock clock = Clock.spanning(
                problem.stepSeconds(),
                first,
                Math.min(horizon, first + (Limits.TIME_STEPS + 1) * problem.stepSeconds()));
        Network network = new Network(problem);
        Lanes open = lanes == null ? new UsefulLanes(problem, fixed, false) : lanes;
        terrain = new Terrain(problem, network, clock, past.vehicles(), open::matters, endsAnywhere);
        Outset outset = new Outset(terrain, past);
        hauls = outset.hauls();
        groups = outset.groups(hauls, open);
        List<Integer> capped = grids().stream().map(Grid::place).toList();
        gridOfOutlet = outlets().stream()
                .mapToInt(outlet -> capped.indexOf(outlet.place()))
                .toArray();
    }

    public Problem problem() {
        return terrain.problem();
    }

    public Network network() {
        return terrain.network();
    }

    public Clock clock() {
        return terrain.clock();
    }

    public List<Link> links() {
        return terrain.links();
    }

    public List<Outlet> outlets() {
        return terrain.outlets();
    }

    public List<Grid> grids() {
        return terrain.grids();
    }

    /** The index of the grid that feeds an outlet, or -1. */
    public int gridOf(int outlet) {
        return gridOfOutlet[outlet];
    }

    public List<Haul> hauls() {
        return hauls;
    }

    public List<Group> groups() {
        return groups;
    }

    public String placeName(int place) {
        return network().place(place).name();
    }

    /** The fixed past of a truck. */
    public List<Activity> done(String id) {
        VehicleState truck = underway.get(id);
        return truck == null ? List.of() : truck.done();
    }

    /** Whether some move that takes no time is given a step, so that nothing can be proved about the model as written. */
    public boolean padded() {
        return groups.stream().map(Group::graph).distinct().anyMatch(FleetGraph::padded);
    }

    /** No duty of a group costs more. */
    public double dearestDuty(Group group) {
        FleetGraph graph = group.graph();
        Wages wages = graph.wages();
        double perStep = wages.labor();
        for (int node = 0; node < graph.size(); node++) {
            for (Arc arc : graph.outOf(node)) {
                perStep = Math.max(perStep, arc.cost(1));
            }
        }
        double charging = graph.allSockets()
                .mapToDouble(socket -> socket.mostKw()
                        * socket.outlet().charger().pricePerKwh().max())
                .max()
                .orElse(0);
        perStep = Math.max(
                perStep,
                wages.labor()
                        + wages.charging()
                        + charging * clock().stepHours() * problem().weight(CostTerm.ENERGY));
        return group.startCost()
                + perStep * Math.max(0, graph.lastStep() - group.first())
                + group.endCost(clock().last(), 0);
    }

    /** No plan costs more. */
    public double dearestPlan() {
        return groups.stream()
                        .mapToDouble(group -> group.count() * dearestDuty(group))
                        .sum()
                + hauls.stream()
                        .mapToDouble(haul -> haul.lateness(haul.lastDrop()))
                        .sum();
    }
}
