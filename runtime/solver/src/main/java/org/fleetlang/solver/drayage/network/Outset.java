package org.fleetlang.solver.drayage.network;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.fleetlang.model.CostTerm;
import org.fleetlang.model.Fleet;
import org.fleetlang.model.Load;
import org.fleetlang.model.Problem;
import org.fleetlang.model.plan.Activity;
import org.fleetlang.solver.spi.Underway;
import org.fleetlang.solver.spi.VehicleState;
import org.jspecify.annotations.Nullable;

/** Works out which containers are left and where each truck starts, from the problem and the fixed part of the day. */
final class Outset {
    /** A group before its trucks are known. */
    private record Start(FleetGraph.Node node, int first, double kwh, long log, Group.@Nullable Past past) {}

    private final Terrain terrain;
    private final Problem problem;
    private final Clock clock;
    private final Underway underway;

    Outset(Terrain terrain, Underway underway) {
        this.terrain = terrain;
        this.underway = underway;
        problem = terrain.problem();
        clock = terrain.clock();
    }

    List<Haul> hauls() {
        List<Haul> hauls = new ArrayList<>();
        for (Load load : problem.loads()) {
            int left = load.containers() - underway.completed().getOrDefault(load.name(), 0);
            if (left > 0) {
                hauls.add(haul(hauls.size(), load, left));
            }
        }
        return hauls;
    }

    private Haul haul(int index, Load load, int left) {
        int aboard = (int) underway.vehicles().stream()
                .filter(truck -> truck.aboard().contains(load.name()))
                .count();
        Double perHour = load.latenessPerHour() == null ? problem.rates().latenessPerHour() : load.latenessPerHour();
        double lateness = perHour == null ? 0 : perHour * clock.stepHours() * problem.weight(CostTerm.LATENESS);
        double paidUntil = underway.vehicles().stream()
                .flatMap(truck -> truck.done().stream())
                .filter(activity ->
                        activity instanceof Activity.Deliver drop && drop.job().equals(load.name()))
                .mapToDouble(Activity::start)
                .reduce(load.due(), Math::max);
        boolean optional = load.optional() && aboard == 0 && left == load.containers();
        double revenue =
                optional ? Objects.requireNonNull(load.revenue()) * left * problem.weight(CostTerm.REVENUE) : 0;
        return new Haul(
                index,
                load,
                place(load.from()),
                place(load.to()),
                left,
                aboard,
                clock.atOrAfter(load.ready()),
                clock.stepsOf(load.handlingSeconds()),
                perHour == null ? clock.atOrBefore(load.due()) : clock.last(),
                clock.position(paidUntil),
                lateness,
                optional,
                revenue);
    }

    List<Group> groups(List<Haul> hauls, Lanes lanes) {
        List<Group> groups = new ArrayList<>();
        for (Fleet fleet : problem.fleets()) {
            if (fleet.count() > 0) {
                addGroups(fleet, hauls, lanes, groups);
            }
        }
        return groups;
    }

    private void addGroups(Fleet fleet, List<Haul> hauls, Lanes lanes, List<Group> groups) {
        Logbook logbook = new Logbook(fleet, clock);
        Map<String, Start> begun = new HashMap<>();
        underway.vehicles().stream()
                .filter(truck -> truck.fleet().name().equals(fleet.name()))
                .forEach(truck -> begun.put(truck.id(), startOf(truck, hauls, logbook)));
        Start home = new Start(
                new FleetGraph.Node(place(fleet.home()), FleetGraph.EMPTY),
                clock.atOrAfter(Math.max(underway.now(), fleet.depart().from())),
                fleet.startKwh(),
                logbook.fresh(),
                null);
        // Keyed by identity at home, where most trucks are: a record's hash is slow to link.
        List<String> atHome = new ArrayList<>();
        Map<Start, List<String>> elsewhere = new LinkedHashMap<>();
        for (int i = 0; i < fleet.count(); i++) {
            Start start = begun.get(fleet.vehicleId(i));
            (start == null ? atHome : elsewhere.computeIfAbsent(start, key -> new ArrayList<>()))
                    .add(fleet.vehicleId(i));
        }
        Set<FleetGraph.Node> nodes = new HashSet<>(List.of(home.node()));
        elsewhere.keySet().forEach(start -> nodes.add(start.node()));
        List<Haul> open = hauls.stream()
                .filter(haul -> haul.load().by() == null || haul.load().by().equals(fleet.name()))
                .toList();
        FleetGraph graph = new FleetGraph(terrain, fleet, open, lanes, nodes);
        elsewhere.forEach((start, ids) -> groups.add(group(groups.size(), graph, ids, start)));
        if (!atHome.isEmpty()) {
            groups.add(group(groups.size(), graph, atHome, home));
        }
    }

    private static Group group(int index, FleetGraph graph, List<String> ids, Start start) {
        return new Group(
                index,
                graph,
                ids,
                graph.number(start.node().place(), start.node().cargo()),
                start.first(),
                start.kwh(),
                start.log(),
                start.past());
    }

    private Start startOf(VehicleState truck, List<Haul> hauls, Logbook logbook) {
        Fleet fleet = truck.fleet();
        int cargo = hauls.stream()
                .filter(haul -> truck.aboard().contains(haul.name()))
                .mapToInt(Haul::index)
                .findFirst()
                .orElse(FleetGraph.EMPTY);
        Group.Past past = null;
        if (!truck.done().isEmpty()) {
            Activity last = truck.done().get(truck.done().size() - 1);
            past = new Group.Past(
                    clock.position(last.end()),
                    truck.place().equals(fleet.finish())
                            && cargo == FleetGraph.EMPTY
                            && !(last instanceof Activity.Charge)
                            && truck.energyKwh() >= fleet.reserveKwh() - 1e-4);
        }
        int first = clock.atOrAfter(
                past == null ? Math.max(truck.ready(), fleet.depart().from()) : truck.ready());
        return new Start(
                new FleetGraph.Node(place(truck.place()), cargo),
                first,
                truck.energyKwh(),
                logOf(truck, logbook, clock.time(first)),
                past);
    }

    private long logOf(VehicleState truck, Logbook logbook, double until) {
        long log = logbook.fresh();
        double pausedSince = 0;
        for (Activity activity : truck.done()) {
            if (activity instanceof Activity.Drive) {
                log = logbook.pause(log, steps(activity.start() - pausedSince));
                log = Math.max(0, logbook.drive(log, -1, steps(activity.seconds())));
                pausedSince = activity.end();
            }
        }
        return logbook.pause(log, steps(until - pausedSince));
    }

    private int steps(double seconds) {
        return (int) (seconds / clock.stepSeconds() + 1e-6);
    }

    private int place(String name) {
        return terrain.network().index(name);
    }
}
