package org.fleetlang.solver.drayage.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fleetlang.model.Fleet;
import org.fleetlang.model.Vehicle;
import org.fleetlang.model.physics.Link;

/**
 * The states of one fleet's trucks at any step: a node is a place and a cargo. Nodes are numbered so that an arc which takes no
 * time leads to a higher number.
 */
public final class FleetGraph {
    /** The cargo of an empty truck. */
    public static final int EMPTY = -1;

    /** A place, and the index of the haul aboard. */
    public record Node(int place, int cargo) {}

    private final Fleet fleet;
    private final Wages wages;
    private final Logbook logbook;
    private final List<Haul> hauls;
    private final List<Node> nodes;
    private final Map<Node, Integer> numbers = new HashMap<>();
    private final Arc[][] into;
    private final Arc[][] outOf;
    private final Socket[][] sockets;
    private final Map<Integer, Socket> socketsByOutlet = new TreeMap<>();
    private final int finish;
    private final boolean endsAnywhere;
    private final int lastStep;
    private final boolean endsByItself;
    private final double due;

    FleetGraph(Terrain terrain, Fleet fleet, List<Haul> hauls, Lanes lanes, Set<Node> starts) {
        this.fleet = fleet;
        this.hauls = hauls;
        endsAnywhere = terrain.endsAnywhere();
        Clock clock = terrain.clock();
        wages = Wages.of(terrain.problem(), fleet);
        logbook = new Logbook(fleet, clock);
        lastStep = clock.atOrBefore(Horizon.endOf(terrain.problem(), fleet));
        endsByItself = clock.position(Horizon.endOf(terrain.problem(), fleet)) < clock.size() - 1e-6;
        due = clock.position(fleet.due());
        Map<Integer, int[]> layers = layers(terrain, lanes);
        Node end = new Node(terrain.network().index(fleet.finish()), EMPTY);
        nodes = nodes(terrain, layers, starts, end);
        nodes.forEach(node -> numbers.put(node, numbers.size()));
        finish = number(end.place(), EMPTY);
        List<Arc> arcs = arcs(terrain, layers);
        into = grouped(arcs, Arc::head);
        outOf = grouped(arcs, Arc::tail);
        Map<Integer, Socket[]> byPlace = new HashMap<>();
        sockets = nodes.stream()
                .map(node -> byPlace.computeIfAbsent(node.place(), place -> terrain.sockets(place, fleet.vehicle())))
                .toArray(Socket[][]::new);
        byPlace.values().stream()
                .flatMap(Arrays::stream)
                .forEach(socket -> socketsByOutlet.put(socket.outlet().index(), socket));
    }

    /** For each cargo, the links that are open to it. */
    private Map<Integer, int[]> layers(Terrain terrain, Lanes lanes) {
        Map<Integer, int[]> layers = new LinkedHashMap<>();
        layers.put(EMPTY, terrain.linksWhere(lanes.open(fleet, null)));
        hauls.forEach(haul -> layers.put(haul.index(), terrain.linksWhere(lanes.open(fleet, haul))));

        return layers;
    }

    private List<Node> nodes(Terrain terrain, Map<Integer, int[]> layers, Set<Node> starts, Node end) {
        Set<Node> all = new HashSet<>(starts);
        Set<Node> origins = new HashSet<>();
        all.add(end);
        for (Haul haul : hauls) {
            origins.add(new Node(haul.from(), haul.index()));
            Collections.addAll(
                    all, new Node(haul.from(), EMPTY), new Node(haul.to(), EMPTY), new Node(haul.to(), haul.index()));
        }
        all.addAll(origins);
        layers.forEach((cargo, links) -> {
            for (int link : links) {
                all.add(new Node(terrain.links().get(link).from(), cargo));
                all.add(new Node(terrain.links().get(link).to(), cargo));
            }
        });
        return all.stream()
                .sorted(Comparator.comparingInt(
                                (Node node) -> origins.contains(node) ? 2 : node.cargo() == EMPTY ? 1 : 0)
                        .thenComparingInt(Node::cargo)
                        .thenComparingInt(Node::place))
                .toList();
    }

    private List<Arc> arcs(Terrain terrain, Map<Integer, int[]> layers) {
        List<Arc> arcs = new ArrayList<>();
        Passages passages = terrain.passages();
        for (Haul haul : hauls) {
            int cargo = haul.index();
            arcs.add(new Arc(
                    Kind.PICKUP,
                    cargo,
                    number(haul.from(), EMPTY),
                    number(haul.from(), cargo),
                    passages.taking(haul.handling()),
                    0,
                    0,
                    wages.labor()));
            arcs.add(new Arc(
                    Kind.DROP,
                    cargo,
                    number(haul.to(), cargo),
                    number(haul.to(), EMPTY),
                    passages.dropOf(haul),
                    0,
                    0,
                    wages.labor()));
        }
        Vehicle vehicle = fleet.vehicle();
        layers.forEach((cargo, links) -> {
            for (int index : links) {
                Link link = terrain.links().get(index);
                double kwh = link.km() * vehicle.kwhPerKm(cargo == EMPTY ? 0 : 1);
                if (kwh <= vehicle.highKwh() - vehicle.lowKwh() + ChargeCurve.KWH) {
                    arcs.add(new Arc(
                            Kind.DRIVE,
                            index,
                            number(link.from(), cargo),
                            number(link.to(), cargo),
                            passages.along(index, link, vehicle.speedKmh()),
                            kwh,
                            wages.perKm() * link.km(),
                            wages.labor() + wages.driving()));
                }
            }
        });
        return arcs;
    }

    private Arc[][] grouped(List<Arc> arcs, Function<Arc, Integer> end) {
        Map<Integer, List<Arc>> groups = arcs.stream().collect(Collectors.groupingBy(end));
        return IntStream.range(0, size())
                .mapToObj(node -> groups.getOrDefault(node, List.of()).toArray(Arc[]::new))
                .toArray(Arc[][]::new);
    }

    public Fleet fleet() {
        return fleet;
    }

    public Wages wages() {
        return wages;
    }

    public Logbook logbook() {
        return logbook;
    }

    /** The hauls that are open to the fleet. */
    public List<Haul> hauls() {
        return hauls;
    }

    public int size() {
        return nodes.size();
    }

    public Node node(int number) {
        return nodes.get(number);
    }

    /** The number of a node, or -1. */
    public int number(int place, int cargo) {
        return numbers.getOrDefault(new Node(place, cargo), -1);
    }

    public Arc[] into(int node) {
        return into[node];
    }

    public Arc[] outOf(int node) {
        return outOf[node];
    }

    public Socket[] sockets(int node) {
        return sockets[node];
    }

    public Stream<Socket> allSockets() {
        return socketsByOutlet.values().stream();
    }

    /** The socket of an outlet that some node reaches. */
    public Socket socketOf(int outlet) {
        return Objects.requireNonNull(socketsByOutlet.get(outlet));
    }

    /** Whether a day may end at a node. */
    public boolean ends(int node) {
        return node == finish || (endsAnywhere && node(node).cargo() == EMPTY);
    }

    /** The least energy with which a day may end. */
    public double reserveKwh() {
        return endsAnywhere ? fleet.vehicle().lowKwh() : fleet.reserveKwh();
    }

    /** The last step at which a day may end. */
    public int lastStep() {
        return lastStep;
    }

    /** Whether the last step is the fleet's own, and not just the horizon. */
    public boolean endsByItself() {
        return endsByItself;
    }

    /** What a truck pays for ending its day at this position on the clock. */
    public double lateness(double end) {
        return end > due ? wages.lateness() * (end - due) : 0;
    }

    /** Whether a move that takes no time was given a step, so that the graph lacks some days that the rules allow. */
    public boolean padded() {
        return Arrays.stream(into)
                .flatMap(Arrays::stream)
                .anyMatch(arc -> arc.passage().instant());
    }
}
