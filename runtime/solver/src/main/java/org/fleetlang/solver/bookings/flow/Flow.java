package org.fleetlang.solver.bookings.flow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.fleetlang.solver.bookings.instance.Crew;
import org.fleetlang.solver.bookings.instance.Penalties;
import org.fleetlang.solver.bookings.route.Route;

/**
 * The cheapest flow of vehicles through the bookings, by successive shortest paths: each path puts one more vehicle to work and
 * may rearrange the routes of the others. A booking is two nodes, joined by an arc that earns its penalty.
 */
public final class Flow {
    private static final int NONE = -1;
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    /** Arc costs; infinite where there is no arc. */
    public interface Costs {
        double start(Crew crew, int booking);

        double between(int from, int to);

        double end(int booking);

        /** For a crew whose day has begun, going straight to its finish. */
        double straightHome(Crew crew);
    }

    private record Reached(double distance, int node) implements Comparable<Reached> {
        @Override
        public int compareTo(Reached other) {
            return distance != other.distance ? Double.compare(distance, other.distance) : other.node - node;
        }
    }

    private final int size;
    private final List<Crew> crews;
    private final Costs costs;
    private final Penalties penalties;
    private final double[][] arcs;
    /** Nodes: each booking's entry, each booking's exit, the crews, and the sink. */
    private final int sink;

    private final double[] potential;
    private final double[] distance;
    private final int[] reachedFrom;
    private final int[] before;
    private final int[] after;
    private final boolean[] served;
    private final int[] used;
    private final PriorityQueue<Reached> queue = new PriorityQueue<>();
    private double cost;

    public Flow(int size, List<Crew> crews, Costs costs, Penalties penalties) {
        this.size = size;
        this.crews = crews;
        this.costs = costs;
        this.penalties = penalties;
        arcs = new double[size][];
        sink = 2 * size + crews.size();
        potential = new double[sink + 1];
        distance = new double[sink + 1];
        reachedFrom = new int[sink + 1];
        before = new int[size];
        after = new int[size];
        served = new boolean[size];
        used = new int[crews.size()];
        cost = penalties.ofAll() - crews.stream().mapToDouble(this::entryCost).sum();
    }

    /** Returns whether it finished. If not, the routes are the best for fewer vehicles, and the cost is no bound. */
    public boolean solve(BooleanSupplier stopped) {
        if (!firstPotentials(stopped)) {
            return false;
        }
        while (potential[sink] < 0) {
            if (stopped.getAsBoolean()) {
                return false;
            }
            search();
            double gain = potential[sink] + distance[sink];
            double step = Math.min(distance[sink], -potential[sink]);
            for (int node = 0; node <= sink; node++) {
                potential[node] += Math.min(distance[node], step);
            }
            if (gain >= 0) {
                break;
            }
            cost += gain;
            augment();
        }
        return true;
    }

    /** With the penalties of what is left out. */
    public double cost() {
        return cost;
    }

    public List<Route> routes() {
        List<Route> routes = new ArrayList<>();
        for (int first = 0; first < size; first++) {
            if (served[first] && before[first] >= 2 * size) {
                int[] stops = IntStream.iterate(first, stop -> stop != sink, stop -> after[stop])
                        .toArray();
                routes.add(new Route(crews.get(before[first] - 2 * size), stops));
            }
        }
        return routes;
    }

    /** Prices at which no route of the flow's arcs has a negative reduced cost. */
    public Duals duals() {
        double[] booking = new double[size];
        Arrays.setAll(
                booking,
                j -> potential[j] == INFINITY
                        ? penalties.of(j)
                        : Math.min(penalties.of(j), potential[j] - potential[size + j]));
        double[] crew = new double[crews.size()];
        Arrays.setAll(crew, k -> Math.min(-entryCost(crews.get(k)), potential[sink] - potential[2 * size + k]));
        return new Duals(booking, crew);
    }

    /** The least by which the flow gets dearer if it must take this arc; infinite where it cannot. */
    public double regret(int from, int to) {
        double regret = arcs[from][to - from - 1] + potential[size + from] - potential[to];
        return Double.isFinite(regret) ? regret : INFINITY;
    }

    private double entryCost(Crew crew) {
        return crew.begun() ? -penalties.forbidding : 0;
    }

    /** The graph has no cycles yet, so one pass in order of time gives the shortest distances. */
    private boolean firstPotentials(BooleanSupplier stopped) {
        Arrays.fill(potential, INFINITY);
        for (int k = 0; k < crews.size(); k++) {
            Crew crew = crews.get(k);
            double entry = entryCost(crew);
            potential[2 * size + k] = entry;
            potential[sink] = Math.min(potential[sink], crew.begun() ? entry + costs.straightHome(crew) : INFINITY);
            for (int j = 0; j < size; j++) {
                potential[j] = Math.min(potential[j], entry + costs.start(crew, j));
            }
        }
        for (int i = 0; i < size; i++) {
            if (stopped.getAsBoolean()) {
                return false;
            }
            double exit = potential[i] - penalties.of(i);
            potential[size + i] = exit;
            potential[sink] = Math.min(potential[sink], exit + costs.end(i));
            arcs[i] = new double[size - i - 1];
            for (int j = i + 1; j < size; j++) {
                arcs[i][j - i - 1] = costs.between(i, j);
                potential[j] = Math.min(potential[j], exit + arcs[i][j - i - 1]);
            }
        }
        return true;
    }

    private void search() {
        Arrays.fill(distance, INFINITY);
        queue.clear();
        for (int k = 0; k < crews.size(); k++) {
            if (used[k] < crews.get(k).size) {
                reach(NONE, 2 * size + k, entryCost(crews.get(k)), 0);
            }
        }
        while (!queue.isEmpty() && queue.element().node() != sink) {
            Reached next = queue.remove();
            if (next.distance() == distance[next.node()]) {
                leave(next.node());
            }
        }
    }

    private void leave(int node) {
        double floor = distance[node];
        double base = floor + potential[node];
        if (node >= 2 * size) {
            Crew crew = crews.get(node - 2 * size);
            reach(node, sink, crew.begun() ? base + costs.straightHome(crew) : INFINITY, floor);
            for (int j = 0; j < size; j++) {
                reach(node, j, base + costs.start(crew, j), floor);
            }
        } else if (node >= size) {
            int i = node - size;
            reach(node, sink, base + costs.end(i), floor);
            reach(node, i, served[i] ? base + penalties.of(i) : INFINITY, floor);
            double[] row = arcs[i];
            for (int j = i + 1; j < size; j++) {
                if (base + row[j - i - 1] - potential[j] < distance[j]) {
                    reach(node, j, base + row[j - i - 1], floor);
                }
            }
        } else if (served[node]) {
            int from = before[node];
            double arc =
                    from >= 2 * size ? costs.start(crews.get(from - 2 * size), node) : costs.between(from - size, node);
            reach(node, from, base - arc, floor);
        } else {
            reach(node, size + node, base - penalties.of(node), floor);
        }
    }

    /** Rounding must not take a distance below {@code floor}, or the search could go round in circles. */
    private void reach(int from, int to, double length, double floor) {
        double reduced = Math.max(floor, length - potential[to]);
        if (reduced < distance[to]) {
            distance[to] = reduced;
            reachedFrom[to] = from;
            queue.add(new Reached(reduced, to));
        }
    }

    private void augment() {
        int to = sink;
        for (int from = reachedFrom[to]; from != NONE; from = reachedFrom[to]) {
            if (from < size) {
                served[from] |= to == size + from;
            } else if (from == size + to && to < size) {
                served[to] = false;
            } else {
                if (from < 2 * size) {
                    after[from - size] = to;
                }
                if (to < size) {
                    before[to] = from;
                }
            }
            to = from;
        }
        used[to - 2 * size]++;
    }
}
