package org.fleetlang.solver.delivery.milp;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import org.fleetlang.model.physics.Link;
import org.fleetlang.model.physics.Network;

/** The ways between places that no other way beats in both distance and time. */
final class Legs {
    private static final double ROUNDING = 1e-9;

    private final Network network;
    private final double speedKmh;
    private final Map<Integer, Map<Integer, List<Leg>>> byOrigin = new HashMap<>();

    Legs(Network network, double speedKmh) {
        this.network = network;
        this.speedKmh = speedKmh;
    }

    /** Ways of at least one drive: from a place to itself, these are round trips. */
    List<Leg> drives(int from, int to) {
        if (network.directIsBest() && from != to) {
            Link link = network.link(from, to);
            return link == null ? List.of() : List.of(Leg.stay(from).then(link, speedKmh));
        }
        return byOrigin.computeIfAbsent(from, this::search).getOrDefault(to, List.of());
    }

    private Map<Integer, List<Leg>> search(int origin) {
        Map<Integer, List<Leg>> best = new HashMap<>();
        PriorityQueue<Leg> open = new PriorityQueue<>(Comparator.comparingDouble(Leg::km)
                .thenComparingDouble(Leg::minutes)
                .thenComparingInt(leg -> leg.links().size()));
        extend(Leg.stay(origin), open, best);
        while (!open.isEmpty()) {
            Leg leg = open.remove();
            if (isFastestYet(leg, best)) {
                best.computeIfAbsent(leg.to(), place -> new ArrayList<>()).add(leg);
                extend(leg, open, best);
            }
        }
        return best;
    }

    private void extend(Leg leg, PriorityQueue<Leg> open, Map<Integer, List<Leg>> best) {
        for (Link link : network.linksFrom(leg.to())) {
            Leg longer = leg.then(link, speedKmh);
            if (Double.isFinite(longer.minutes()) && isFastestYet(longer, best)) {
                open.add(longer);
            }
        }
    }

    /** Legs are settled shortest first, so a later one counts only if it is faster. */
    private static boolean isFastestYet(Leg leg, Map<Integer, List<Leg>> best) {
        List<Leg> known = best.get(leg.to());
        return known == null || leg.minutes() < known.get(known.size() - 1).minutes() - ROUNDING;
    }
}
