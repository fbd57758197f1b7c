package org.fleetlang.solver.delivery.instance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.concurrent.ConcurrentHashMap;
import org.fleetlang.model.Incident;
import org.fleetlang.model.physics.Link;
import org.fleetlang.model.physics.Network;
import org.jspecify.annotations.Nullable;

/** Best paths between places for trucks of one top speed, over links that a driver may take without a rest. */
final class Paths {

    private static final double TIE_BREAK = 1e-9;

    private final Network network;
    private final double speedKmh;
    private final double longestDrive;
    private final double secondsPerKm;
    private final Map<Origin, Tree> trees = new ConcurrentHashMap<>();

    /** What a path is best at. */
    enum Aim {
        BALANCE,
        DISTANCE,
        FREE_FLOW,
        /** The least time if each link is as slow as it ever gets, incidents included. */
        WORST_CASE
    }

    private record Origin(int place, Aim aim) {}

    private record Reached(double label, int place) {}

    /** The last link on the path to each place. */
    private static final class Tree {
        final @Nullable Link[] via;
        final double[] km;
        final double[] seconds;

        Tree(int places) {
            via = new Link[places];
            km = new double[places];
            seconds = new double[places];
            Arrays.fill(km, Double.POSITIVE_INFINITY);
            Arrays.fill(seconds, Double.POSITIVE_INFINITY);
        }
    }

    /** A km costs as much as {@code secondsPerKm} seconds. */
    Paths(Network network, double speedKmh, double longestDrive, double secondsPerKm) {
        this.secondsPerKm = secondsPerKm;
        this.network = network;
        this.speedKmh = speedKmh;
        this.longestDrive = longestDrive;
    }

    double km(int from, int to, Aim aim) {
        return tree(from, aim).km[to];
    }

    double leastSeconds(int from, int to, Aim aim) {
        return tree(from, aim).seconds[to];
    }

    /** The links in driving order; none if no path leads there. */
    List<Link> links(int from, int to, Aim aim) {
        Tree tree = tree(from, aim);
        List<Link> links = new ArrayList<>();
        for (Link link = tree.via[to]; link != null; link = tree.via[link.from()]) {
            links.add(link);
        }
        Collections.reverse(links);
        return links;
    }

    boolean limitsDrives() {
        return Double.isFinite(longestDrive);
    }

    boolean allows(Link link) {
        return link.leastSeconds(speedKmh) <= longestDrive + 1e-6;
    }

    boolean alwaysAllows(Link link) {
        return worstSeconds(link) <= longestDrive + 1e-6;
    }

    double worstSeconds(Link link) {
        double seconds = link.leastSeconds(speedKmh);
        if (link.timeDependent()) {
            if (link.fixedSeconds() == null && link.trafficKmh() != null) {
                seconds = Math.max(seconds, link.km() / link.trafficKmh().min() * Units.HOUR);
            }
            for (Incident incident : link.incidents()) {
                seconds = Math.max(seconds, link.km() / incident.speedKmh() * Units.HOUR);
            }
        }
        return seconds;
    }

    private Tree tree(int place, Aim aim) {
        return trees.computeIfAbsent(new Origin(place, aim), this::grow);
    }

    private Tree grow(Origin origin) {
        Tree tree = new Tree(network.size());
        double[] labels = tree.km.clone();
        labels[origin.place] = 0;
        tree.km[origin.place] = 0;
        tree.seconds[origin.place] = 0;
        PriorityQueue<Reached> queue =
                new PriorityQueue<>(Comparator.comparingDouble(Reached::label).thenComparingInt(Reached::place));
        queue.add(new Reached(0, origin.place));
        while (!queue.isEmpty()) {
            Reached next = queue.remove();
            if (next.label > labels[next.place]) {
                continue;
            }
            for (Link link : network.linksFrom(next.place)) {
                double label = next.label + weight(link, origin.aim);
                if (label < labels[link.to()] && allows(link)) {
                    labels[link.to()] = label;
                    tree.via[link.to()] = link;
                    tree.km[link.to()] = tree.km[next.place] + link.km();
                    tree.seconds[link.to()] = tree.seconds[next.place] + link.leastSeconds(speedKmh);
                    queue.add(new Reached(label, link.to()));
                }
            }
        }
        return tree;
    }

    private double weight(Link link, Aim aim) {
        double seconds = link.leastSeconds(speedKmh);
        return TIE_BREAK
                + switch (aim) {
                    case BALANCE -> seconds + secondsPerKm * link.km();
                    case DISTANCE -> link.km() + TIE_BREAK * seconds;
                    case FREE_FLOW -> seconds + TIE_BREAK * link.km();
                    case WORST_CASE -> alwaysAllows(link) ? worstSeconds(link) : Double.POSITIVE_INFINITY;
                };
    }
}
