package org.fleetlang.solver.delivery.milp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * Lower bounds on driving from one waypoint to another by way of further waypoints, each within range of the last.
 * They let a program with few visits between stops stand for plans with any number.
 */
final class Shortcuts {
    private Shortcuts() {}

    /** Legs with no links, which no plan can drive. */
    static List<Leg> of(FleetFacts facts) {
        double[][] km = twoDrivesOrMore(facts, Leg::km);
        double[][] minutes = twoDrivesOrMore(facts, Leg::minutes);
        List<Leg> shortcuts = new ArrayList<>();
        for (int from = 0; from < km.length; from++) {
            for (int to = 0; to < km.length; to++) {
                if (Double.isFinite(km[from][to])) {
                    shortcuts.add(new Leg(
                            facts.waypoints.get(from),
                            facts.waypoints.get(to),
                            km[from][to],
                            minutes[from][to],
                            List.of()));
                }
            }
        }
        return shortcuts;
    }

    private static double[][] twoDrivesOrMore(FleetFacts facts, ToDoubleFunction<Leg> length) {
        int count = facts.waypoints.size();
        double[][] once = new double[count][count];
        for (int from = 0; from < count; from++) {
            for (int to = 0; to < count; to++) {
                once[from][to] = facts.legs(facts.waypoints.get(from), facts.waypoints.get(to)).stream()
                        .filter(Leg::moves)
                        .mapToDouble(length)
                        .min()
                        .orElse(Double.POSITIVE_INFINITY);
            }
        }
        double[][] any = Arrays.stream(once).map(double[]::clone).toArray(double[][]::new);
        shorten(any, any, any);
        double[][] twice = new double[count][count];
        Arrays.stream(twice).forEach(row -> Arrays.fill(row, Double.POSITIVE_INFINITY));
        shorten(twice, once, any);
        return twice;
    }

    /** With one table for all three, this is Floyd and Warshall's algorithm. */
    private static void shorten(double[][] whole, double[][] first, double[][] second) {
        for (int via = 0; via < whole.length; via++) {
            for (int from = 0; from < whole.length; from++) {
                for (int to = 0; to < whole.length; to++) {
                    whole[from][to] = Math.min(whole[from][to], first[from][via] + second[via][to]);
                }
            }
        }
    }
}
