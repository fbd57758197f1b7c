package org.fleetlang.report.digest;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A sum of amounts that each last for a while, such as the power that a station draws. */
public final class Profile {
    /** The sum from this time until the next level's. */
    public record Level(double time, double value) {}

    /** A level this brief is rounding: one truck plugs in as another unplugs. */
    private static final double HANDOVER_SECONDS = 0.1;

    private final TreeMap<Double, Double> changes = new TreeMap<>();

    void add(double start, double end, double amount) {
        changes.merge(start, amount, Double::sum);
        changes.merge(end, -amount, Double::sum);
    }

    public List<Level> levels() {
        List<Level> levels = new ArrayList<>();
        double sum = 0;
        for (Map.Entry<Double, Double> change : changes.entrySet()) {
            sum += change.getValue();
            Double next = changes.higherKey(change.getKey());
            if (next == null || next - change.getKey() > HANDOVER_SECONDS) {
                levels.add(new Level(change.getKey(), Math.abs(sum) < 1e-6 ? 0 : sum));
            }
        }
        return levels;
    }
}
