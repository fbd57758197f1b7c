package org.fleetlang.solver.drayage.network;

import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.Set;
import org.fleetlang.model.Load;
import org.fleetlang.model.Problem;
import org.fleetlang.model.physics.Network;

/** Picks, of the many stations in a network where every place is linked to every other, the few that lie best on the trucks' ways. */
final class Waypoints {
    private static final int MOST = 16;
    /** Each way is cut into so many stretches, so that a long one gets stations all along. */
    private static final int STRETCHES = 4;

    private record Way(int from, int to) {}

    private Waypoints() {}

    /** Every way gets its best station for each stretch before any gets its second best. */
    static BitSet among(BitSet stations, Problem problem, Network network) {
        if (stations.cardinality() <= MOST) {
            return stations;
        }
        double[] score = new double[network.size()];
        for (Way way : ways(problem, network)) {
            int[] ranks = new int[STRETCHES];
            for (int station : stations.stream()
                    .boxed()
                    .sorted(Comparator.comparingDouble(place -> via(network, way, place)))
                    .toList()) {
                int stretch = (int) Math.min(
                        STRETCHES - 1, STRETCHES * network.km(way.from(), station) / via(network, way, station));
                score[station] += Math.pow(0.25, ranks[stretch]++);
            }
        }
        BitSet picked = new BitSet();
        stations.stream()
                .boxed()
                .sorted(Comparator.comparingDouble(station -> -score[station]))
                .limit(MOST)
                .forEach(picked::set);
        return picked;
    }

    private static double via(Network network, Way way, int place) {
        return network.km(way.from(), place) + network.km(place, way.to());
    }

    private static Set<Way> ways(Problem problem, Network network) {
        Set<Way> ways = new LinkedHashSet<>();
        for (Load load : problem.loads()) {
            ways.add(new Way(network.index(load.from()), network.index(load.to())));
            problem.fleets().stream()
                    .filter(fleet -> load.by() == null || load.by().equals(fleet.name()))
                    .forEach(fleet -> {
                        ways.add(new Way(network.index(fleet.home()), network.index(load.from())));
                        ways.add(new Way(network.index(load.to()), network.index(fleet.finish())));
                    });
        }
        ways.removeIf(way -> way.from() == way.to());
        return ways;
    }
}
