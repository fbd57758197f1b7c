package org.fleetlang.report.html;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.fleetlang.model.Position.Plane;
import org.fleetlang.model.Problem;
import org.fleetlang.model.physics.Network;
import org.fleetlang.model.physics.PathTree;

/**
 * Lays out places that have no coordinates so that they lie about as far apart as they are to drive. Each place is pulled to its
 * distance from a few far-flung pivots, ever more gently (stress minimisation by stochastic gradient descent).
 */
final class Sketch {
    private static final int PIVOTS = 40;
    private static final int ROUNDS = 40;

    private record Spring(int first, int second, double km) {}

    private final double[] x;
    private final double[] y;
    private final Random random = new Random(1);

    private Sketch(int size) {
        x = random.doubles(size).toArray();
        y = random.doubles(size).toArray();
    }

    static Map<String, Plane> of(Problem problem, List<String> places) {
        Network network = new Network(problem);
        Sketch sketch = new Sketch(places.size());
        sketch.relax(springs(network, places.stream().mapToInt(network::index).toArray()));
        double angle = sketch.longAxis();
        Map<String, Plane> points = new LinkedHashMap<>();
        for (int i = 0; i < places.size(); i++) {
            points.put(
                    places.get(i),
                    new Plane(
                            sketch.x[i] * Math.cos(angle) + sketch.y[i] * Math.sin(angle),
                            sketch.y[i] * Math.cos(angle) - sketch.x[i] * Math.sin(angle)));
        }
        return points;
    }

    private static List<Spring> springs(Network network, int[] places) {
        List<Spring> springs = new ArrayList<>();
        double[] toNearestPivot = new double[places.length];
        Arrays.fill(toNearestPivot, Double.POSITIVE_INFINITY);
        int pivot = 0;
        for (int round = 0; round < Math.min(PIVOTS, places.length); round++) {
            PathTree tree = network.sparse() ? PathTree.shortest(network, places[pivot]) : null;
            int farthest = 0;
            for (int i = 0; i < places.length; i++) {
                double km = tree == null ? network.km(places[pivot], places[i]) : tree.label(places[i]);
                springs.add(new Spring(pivot, i, km));
                toNearestPivot[i] = Math.min(toNearestPivot[i], km);
                farthest = toNearestPivot[i] > toNearestPivot[farthest] ? i : farthest;
            }
            pivot = farthest;
        }
        return springs;
    }

    private void relax(List<Spring> all) {
        double longest = all.stream()
                .mapToDouble(Spring::km)
                .filter(km -> km > 0 && Double.isFinite(km))
                .max()
                .orElse(1);
        List<Spring> springs = new ArrayList<>(all);
        springs.removeIf(spring -> spring.first() == spring.second());
        for (int round = 0; round < ROUNDS; round++) {
            double heat = longest * longest * Math.pow(1e-5, round / (ROUNDS - 1.0));
            Collections.shuffle(springs, random);
            for (Spring spring : springs) {
                // Places with no way between them keep well apart, and places at one spot stay distinct.
                double km = Math.max(longest / 50, Math.min(longest, spring.km()));
                pull(spring.first(), spring.second(), km, Math.min(1, heat / (km * km)));
            }
        }
    }

    private void pull(int first, int second, double km, double strength) {
        double dx = x[first] - x[second];
        double dy = y[first] - y[second];
        double length = Math.max(1e-9, Math.sqrt(dx * dx + dy * dy));
        double share = strength * (length - km) / (2 * length);
        x[first] -= share * dx;
        y[first] -= share * dy;
        x[second] += share * dx;
        y[second] += share * dy;
    }

    /** The direction in which the places spread most; it is turned to run across the page. */
    private double longAxis() {
        double meanX = Arrays.stream(x).average().orElse(0);
        double meanY = Arrays.stream(y).average().orElse(0);
        double mixed = 0;
        double excess = 0;
        for (int i = 0; i < x.length; i++) {
            mixed += (x[i] - meanX) * (y[i] - meanY);
            excess += (x[i] - meanX) * (x[i] - meanX) - (y[i] - meanY) * (y[i] - meanY);
        }
        return Math.atan2(2 * mixed, excess) / 2;
    }
}
