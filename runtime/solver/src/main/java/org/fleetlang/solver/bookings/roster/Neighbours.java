package org.fleetlang.solver.bookings.roster;

import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.fleetlang.solver.bookings.flow.Flow;
import org.fleetlang.solver.bookings.instance.FleetModel;
import org.fleetlang.solver.bookings.instance.Instance;
import org.jspecify.annotations.Nullable;

/** For each booking, those most likely to come just before or after it on a good route. */
public final class Neighbours {
    private static final int EACH_SIDE = 12;
    /** How far along the day to look, in bookings, where there is no flow to ask. */
    private static final int REACH = 400;
    /** What a second of waiting counts for against a second of driving. */
    private static final double WAITING = 0.2;

    private record Candidate(int booking, double score) {}

    private final Instance instance;
    private final @Nullable Flow flow;
    private final int[][] lists;

    public Neighbours(Instance instance, @Nullable Flow flow) {
        this.instance = instance;
        this.flow = flow;
        lists = new int[instance.size][];
    }

    int[] of(int booking) {
        if (lists[booking] == null) {
            lists[booking] =
                    IntStream.concat(nearest(booking, -1), nearest(booking, 1)).toArray();
        }
        return lists[booking];
    }

    private IntStream nearest(int booking, int direction) {
        PriorityQueue<Candidate> worstFirst =
                new PriorityQueue<>(Comparator.comparingDouble(Candidate::score).reversed());
        int found = 0;
        for (int other = booking + direction;
                other >= 0 && other < instance.size && (flow != null || found < REACH);
                other += direction) {
            double score = score(Math.min(booking, other), Math.max(booking, other));
            found += Double.isFinite(score) ? 1 : 0;
            if (Double.isFinite(score)
                    && (worstFirst.size() < EACH_SIDE
                            || score < worstFirst.element().score())) {
                worstFirst.add(new Candidate(other, score));
                if (worstFirst.size() > EACH_SIDE) {
                    worstFirst.remove();
                }
            }
        }
        return worstFirst.stream().mapToInt(Candidate::booking);
    }

    private double score(int from, int to) {
        if (flow != null) {
            return flow.regret(from, to);
        }
        double least = Double.POSITIVE_INFINITY;
        for (FleetModel fleet : instance.fleets) {
            if (fleet.arcs.joins(from, to)) {
                least = Math.min(
                        least, fleet.arcs.seconds(from, to) + WAITING * (instance.time[to] - instance.time[from]));
            }
        }
        return least;
    }
}
