package org.fleetlang.model;

import java.util.Comparator;
import java.util.List;

/** A value that is constant between starts: over the clock, where it repeats daily, or over the state of charge. */
public record Curve(List<Step> steps) {
    public static final double DAY = 86_400;

    /** The value from a second of the day, or from a state of charge between 0 and 1. */
    public record Step(double from, double value) {}

    public Curve {
        Require.that(!steps.isEmpty(), "a curve needs at least one step");
        steps = steps.stream().sorted(Comparator.comparingDouble(Step::from)).toList();
    }

    public static Curve constant(double value) {
        return new Curve(List.of(new Step(0, value)));
    }

    /** The value at a point; before the first start, the last value runs on from the day before. */
    public double at(double point) {
        int index = indexAt(point);
        return steps.get(index < 0 ? steps.size() - 1 : index).value();
    }

    /** The first start after a point, or infinity. */
    public double nextStart(double point) {
        int next = indexAt(point) + 1;
        return next < steps.size() ? steps.get(next).from() : Double.POSITIVE_INFINITY;
    }

    /** The value at a time on any day. */
    public double atTime(double time) {
        return at(time - midnightBefore(time));
    }

    /** The first time after this one at which the value may change, or infinity for a single step. */
    public double nextChange(double time) {
        if (steps.size() == 1) {
            return Double.POSITIVE_INFINITY;
        }
        double midnight = midnightBefore(time);
        return midnight
                + Math.min(nextStart(time - midnight), DAY + steps.get(0).from());
    }

    public double min() {
        double min = Double.POSITIVE_INFINITY;
        for (Step step : steps) {
            min = Math.min(min, step.value());
        }
        return min;
    }

    public double max() {
        double max = Double.NEGATIVE_INFINITY;
        for (Step step : steps) {
            max = Math.max(max, step.value());
        }
        return max;
    }

    public boolean varies() {
        return min() != max();
    }

    private static double midnightBefore(double time) {
        return Math.floor(time / DAY) * DAY;
    }

    private int indexAt(double point) {
        int low = -1;
        int high = steps.size() - 1;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (steps.get(middle).from() <= point) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }
}
