package org.fleetlang.model.physics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.ToDoubleBiFunction;
import org.jspecify.annotations.Nullable;

/** The best paths from one place to all others. */
public final class PathTree {
    private final double[] labels;
    private final @Nullable Link[] lastLinks;

    private record Reached(double label, int place) {}

    private PathTree(Network network, int from, double first, ToDoubleBiFunction<Link, Double> length) {
        labels = new double[network.size()];
        lastLinks = new Link[network.size()];
        Arrays.fill(labels, Double.POSITIVE_INFINITY);
        labels[from] = first;
        PriorityQueue<Reached> queue =
                new PriorityQueue<>(Comparator.comparingDouble(Reached::label).thenComparingInt(Reached::place));
        queue.add(new Reached(first, from));
        while (!queue.isEmpty()) {
            Reached next = queue.remove();
            if (next.label() > labels[next.place()] || (next.place() != from && network.directIsBest())) {
                continue;
            }
            for (Link link : network.linksFrom(next.place())) {
                double label = next.label() + length.applyAsDouble(link, next.label());
                if (label < labels[link.to()]) {
                    labels[link.to()] = label;
                    lastLinks[link.to()] = link;
                    queue.add(new Reached(label, link.to()));
                }
            }
        }
    }

    /** Labels are kilometres. */
    public static PathTree shortest(Network network, int from) {
        return new PathTree(network, from, 0, (link, km) -> link.km());
    }

    /** Labels are the earliest arrivals after leaving at that time, not rounded to steps. */
    public static PathTree fastest(Network network, int from, double start, double speedKmh) {
        return new PathTree(network, from, start, (link, time) -> link.seconds(time, speedKmh));
    }

    /** Labels are the least driving seconds at any time of day. */
    public static PathTree quickest(Network network, int from, double speedKmh) {
        return new PathTree(network, from, 0, (link, time) -> link.leastSeconds(speedKmh));
    }

    /** The label of a place, or infinity where no path leads there. */
    public double label(int place) {
        return labels[place];
    }

    /** The links to a place in driving order; none for the origin or a place out of reach. */
    public List<Link> linksTo(int place) {
        List<Link> links = new ArrayList<>();
        for (Link link = lastLinks[place]; link != null; link = lastLinks[link.from()]) {
            links.add(link);
        }
        Collections.reverse(links);
        return links;
    }
}
