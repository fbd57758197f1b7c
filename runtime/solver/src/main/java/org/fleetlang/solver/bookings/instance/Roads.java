package org.fleetlang.solver.bookings.instance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.Stream;
import org.fleetlang.model.Curve;
import org.fleetlang.model.Problem;
import org.fleetlang.model.Travel;
import org.fleetlang.model.physics.Link;
import org.fleetlang.model.physics.Network;
import org.fleetlang.model.physics.PathTree;
import org.jspecify.annotations.Nullable;

/** The network as vehicles of one top speed see it, reduced to trips between places. */
public final class Roads {
    /** Above this many places, a travel matrix is not searched for ways through a third place. */
    public static final int MOST_MATRIX_PLACES = 500;

    private static final int CACHED_ENTRIES = 8_000_000;
    private static final int CACHED_TRIPS = 200_000;
    private static final int MOST_DAYS = 3;
    private static final double TIE_BREAK = 1e-9;

    /**
     * The best that any way can do on each count alone.
     *
     * @param leave the last start that may arrive in time
     */
    public record Ideal(double km, double seconds, double leave) {}

    private static final class Tree {
        final double[] km;
        final double[] seconds;
        final Link[] last;

        Tree(int size) {
            km = new double[size];
            seconds = new double[size];
            last = new Link[size];
        }
    }

    private record TreeKey(int from, double kmWeight, double secondsWeight) {}

    private record Reached(double label, int place) {}

    private record Trip(int from, int to, double ready, double by, Prices prices, double longestDrive) {}

    private final Network network;
    private final double speedKmh;
    private final @Nullable Curve traffic;
    /** Whether every link has the same speed at any moment, incidents apart, so that the shortest way is the fastest. */
    private final boolean uniform;

    private final boolean searched;
    private final Map<Integer, List<Link>> outgoing = new HashMap<>();
    private final Map<TreeKey, Tree> trees = new HashMap<>();
    private final Map<Integer, Optional<Way>> loops = new HashMap<>();
    private final Map<Trip, List<Way>> trips = new HashMap<>();

    Roads(Problem problem, Network network, double speedKmh) {
        this.network = network;
        this.speedKmh = speedKmh;
        Travel travel = problem.travel();
        traffic = travel.trafficKmh();
        uniform = network.sparse()
                ? travel.roads().stream().allMatch(road -> road.seconds() == null && road.trafficKmh() == null)
                : travel.matrix() == null;
        searched = network.sparse() || (!uniform && network.size() <= MOST_MATRIX_PLACES);
    }

    /** Whether no way can beat {@link #ideal}. */
    public boolean idealIsProved() {
        return uniform || searched;
    }

    /** Whether one way always achieves {@link #ideal}, given that there are no incidents. */
    public boolean idealIsReal() {
        return uniform && (traffic == null || !traffic.varies());
    }

    /** Null where no way arrives in time. */
    @Nullable
    public Ideal ideal(int from, int to, double ready, double by) {
        double km = from == to ? 0 : searched ? tree(from, 1, TIE_BREAK).km[to] : network.km(from, to);
        if (!Double.isFinite(km)) {
            return null;
        }
        double seconds;
        double leave;
        if (uniform && traffic != null && km > 0) {
            leave = Way.lastStart(new Link(from, to, km, null, traffic, List.of()), speedKmh, ready, by);
            seconds = secondsInBestTraffic(traffic, km, ready, by);
        } else {
            seconds = uniform || from == to ? km / speedKmh * Prices.HOUR : leastSeconds(from, to);
            leave = by - seconds;
        }
        boolean inTime = Double.isFinite(seconds) && leave >= ready - Instance.SLACK_SECONDS;
        return inTime ? new Ideal(km, seconds, Math.max(ready, leave)) : null;
    }

    /** The ways worth trying: shortest, cheapest, fastest, and round an incident or by a place to rest. */
    public List<Way> ways(int from, int to, double ready, double by, Prices prices, double longestDrive) {
        if (from == to) {
            return List.of(Way.of(List.of(), speedKmh));
        }
        if (trips.size() > CACHED_TRIPS) {
            trips.clear();
        }
        return trips.computeIfAbsent(new Trip(from, to, ready, by, prices, longestDrive), trip -> {
            Set<List<Link>> paths = searched ? searchedPaths(trip) : directPaths(trip);
            return paths.stream()
                    .filter(links -> !links.isEmpty())
                    .map(links -> Way.of(links, speedKmh))
                    .toList();
        });
    }

    /** The shortest way to another place and straight back. */
    public Optional<Way> loop(int place) {
        return loops.computeIfAbsent(
                place,
                home -> network.linksFrom(home).stream()
                        .flatMap(out -> Stream.ofNullable(network.link(out.to(), home))
                                .map(back -> Way.of(List.of(out, back), speedKmh)))
                        .min(Comparator.comparingDouble(Way::km)));
    }

    private Set<List<Link>> searchedPaths(Trip trip) {
        Set<List<Link>> paths = new LinkedHashSet<>();
        paths.add(path(tree(trip.from(), 1, TIE_BREAK), trip.to()));
        if (!uniform) {
            paths.add(path(tree(trip.from(), TIE_BREAK, 1), trip.to()));
            if (trip.prices().km() > 0 && trip.prices().driving() > 0) {
                paths.add(
                        path(tree(trip.from(), trip.prices().km(), trip.prices().driving()), trip.to()));
            }
        }
        if (!network.sparse()) {
            paths.addAll(directPaths(trip));
        } else if (paths.stream().flatMap(List::stream).anyMatch(this::slowsUnevenly)) {
            double late = trip.by() - Way.of(paths.iterator().next(), speedKmh).seconds(trip.ready());
            for (double start :
                    new double[] {trip.ready(), Double.isFinite(late) ? Math.max(trip.ready(), late) : trip.ready()}) {
                paths.add(
                        PathTree.fastest(network, trip.from(), start, speedKmh).linksTo(trip.to()));
            }
        }
        return paths;
    }

    private boolean slowsUnevenly(Link link) {
        return link.timeDependent() && (!uniform || !link.incidents().isEmpty());
    }

    private Set<List<Link>> directPaths(Trip trip) {
        Set<List<Link>> paths = new LinkedHashSet<>();
        Link direct = network.link(trip.from(), trip.to());
        if (direct != null) {
            paths.add(List.of(direct));
        }
        if (direct == null
                || !direct.incidents().isEmpty()
                || direct.seconds(trip.ready(), speedKmh) > trip.longestDrive()) {
            paths.add(bestDetour(trip));
        }
        return paths;
    }

    private List<Link> bestDetour(Trip trip) {
        List<Link> best = List.of();
        double least = Double.POSITIVE_INFINITY;
        for (int via = 0; via < network.size(); via++) {
            Link first = via == trip.from() || via == trip.to() ? null : network.link(trip.from(), via);
            Link second = first == null ? null : network.link(via, trip.to());
            if (first != null && second != null) {
                double out = first.seconds(trip.ready(), speedKmh);
                double on = second.seconds(trip.ready() + out, speedKmh);
                if (out + on < least && Math.max(out, on) <= trip.longestDrive()) {
                    least = out + on;
                    best = List.of(first, second);
                }
            }
        }
        return best;
    }

    private double leastSeconds(int from, int to) {
        if (searched) {
            return tree(from, TIE_BREAK, 1).seconds[to];
        }
        Link link = network.link(from, to);
        return link == null ? Double.POSITIVE_INFINITY : link.leastSeconds(speedKmh);
    }

    /** The driving time of one who can wait anywhere, and so drives only at the fastest moments between two times. */
    private double secondsInBestTraffic(Curve kmh, double km, double from, double until) {
        double left = km;
        double seconds = 0;
        double slowestUsed = Double.POSITIVE_INFINITY;
        while (until - from < MOST_DAYS * Curve.DAY) {
            double speed = 0;
            double available = 0;
            for (double time = from; time < until; ) {
                double moment = time + Instance.SLACK_SECONDS;
                double end = Math.min(until, kmh.nextChange(moment));
                double now = Math.min(speedKmh, kmh.atTime(moment));
                if (now < slowestUsed && now >= speed) {
                    available = end - time + (now == speed ? available : 0);
                    speed = now;
                }
                time = end;
            }
            if (speed == 0 || speed * available >= left * Prices.HOUR) {
                return speed == 0 ? seconds : seconds + left / speed * Prices.HOUR;
            }
            left -= speed * available / Prices.HOUR;
            seconds += available;
            slowestUsed = speed;
        }
        return km / Math.min(speedKmh, kmh.max()) * Prices.HOUR;
    }

    private Tree tree(int from, double kmWeight, double secondsWeight) {
        if ((long) trees.size() * network.size() > CACHED_ENTRIES) {
            trees.clear();
        }
        return trees.computeIfAbsent(new TreeKey(from, kmWeight, secondsWeight), this::grow);
    }

    private Tree grow(TreeKey key) {
        int size = network.size();
        Tree tree = new Tree(size);
        double[] labels = new double[size];
        for (double[] values : List.of(labels, tree.km, tree.seconds)) {
            Arrays.fill(values, Double.POSITIVE_INFINITY);
            values[key.from()] = 0;
        }
        PriorityQueue<Reached> queue =
                new PriorityQueue<>(Comparator.comparingDouble(Reached::label).thenComparingInt(Reached::place));
        queue.add(new Reached(0, key.from()));
        while (!queue.isEmpty()) {
            Reached next = queue.remove();
            if (next.label() > labels[next.place()]) {
                continue;
            }
            for (Link link : outgoing.computeIfAbsent(next.place(), network::linksFrom)) {
                double seconds = link.leastSeconds(speedKmh);
                double label = next.label() + key.kmWeight() * link.km() + key.secondsWeight() * seconds;
                if (label < labels[link.to()] - 1e-12) {
                    labels[link.to()] = label;
                    tree.km[link.to()] = tree.km[link.from()] + link.km();
                    tree.seconds[link.to()] = tree.seconds[link.from()] + seconds;
                    tree.last[link.to()] = link;
                    queue.add(new Reached(label, link.to()));
                }
            }
        }
        return tree;
    }

    private static List<Link> path(Tree tree, int to) {
        List<Link> links = new ArrayList<>();
        for (Link link = tree.last[to]; link != null; link = tree.last[link.from()]) {
            links.add(link);
        }
        Collections.reverse(links);
        return links;
    }
}
