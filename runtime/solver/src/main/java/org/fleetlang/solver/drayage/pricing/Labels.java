package org.fleetlang.solver.drayage.pricing;

import java.util.Arrays;

/**
 * A list of labels in parallel arrays. A label's key is its cost less the least that its energy is sure to save later, which
 * lets a dearer but fuller truck beat an emptier one.
 */
final class Labels {
    double[] kwh = new double[64];
    double[] key = new double[64];
    long[] log = new long[64];
    long[] origin = new long[64];
    int size;

    void add(double energy, double value, long state, long from) {
        if (size == kwh.length) {
            grow();
        }
        set(size++, energy, value, state, from);
    }

    void set(int index, double energy, double value, long state, long from) {
        kwh[index] = energy;
        key[index] = value;
        log[index] = state;
        origin[index] = from;
    }

    private void grow() {
        kwh = Arrays.copyOf(kwh, 2 * size);
        key = Arrays.copyOf(key, 2 * size);
        log = Arrays.copyOf(log, 2 * size);
        origin = Arrays.copyOf(origin, 2 * size);
    }
}
