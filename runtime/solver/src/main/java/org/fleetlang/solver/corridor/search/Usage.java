package org.fleetlang.solver.corridor.search;

import java.util.Arrays;

/** How much of something is in use over time, in whole units so that booking and cancelling leave no residue. */
final class Usage {
    /** Bookings that abut may overlap by rounding, which blocks nothing. */
    private static final double SLIVER_SECONDS = 2e-3;

    private final long capacity;
    private double[] times = {Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, 0, 0};
    private long[] levels = new long[times.length];
    private int size = 2;

    Usage(long capacity) {
        this.capacity = capacity;
    }

    void add(double start, double end, long amount) {
        if (end > start) {
            int from = split(start);
            int until = split(end);
            for (int step = from; step < until; step++) {
                levels[step] += amount;
            }
            merge(until);
            merge(from);
        }
    }

    /** The first moment from this one on with room for the amount, or infinity. */
    double freeFrom(double time, long amount) {
        int step = stepAt(time);
        while (step < size - 1 && levels[step] + amount > capacity) {
            step++;
        }
        return Math.max(time, times[step]);
    }

    /** The first moment from this one on with no room for the amount; some time past the limit if there is none before it. */
    double freeUntil(double time, long amount, double limit) {
        int step = stepAt(time);
        while (times[step] < limit
                && (levels[step] + amount <= capacity || times[step + 1] - times[step] < SLIVER_SECONDS)) {
            step++;
        }
        return Math.max(time, times[step]);
    }

    private int stepAt(double time) {
        int found = Arrays.binarySearch(times, 0, size, time);
        return found >= 0 ? found : -found - 2;
    }

    private int split(double time) {
        int step = stepAt(time);
        if (times[step] == time) {
            return step;
        }
        if (size == times.length) {
            times = Arrays.copyOf(times, 2 * size);
            levels = Arrays.copyOf(levels, 2 * size);
        }
        System.arraycopy(times, step, times, step + 1, size - step);
        System.arraycopy(levels, step, levels, step + 1, size - step);
        times[step + 1] = time;
        size++;
        return step + 1;
    }

    private void merge(int step) {
        if (step < size - 1 && levels[step] == levels[step - 1]) {
            size--;
            System.arraycopy(times, step + 1, times, step, size - step);
            System.arraycopy(levels, step + 1, levels, step, size - step);
        }
    }
}
