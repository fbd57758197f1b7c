package org.fleetlang.solver.corridor.bound;

import java.util.ArrayList;
import java.util.List;

/** Arrays that one thread uses over and over. Their contents are undefined, and they may be longer than asked for. */
final class Scratch {
    private final List<double[]> rows = new ArrayList<>();
    private int taken;

    void reset() {
        taken = 0;
    }

    double[] take(int length) {
        if (taken == rows.size()) {
            rows.add(new double[length]);
        }
        if (rows.get(taken).length < length) {
            rows.set(taken, new double[length + length / 4]);
        }
        return rows.get(taken++);
    }
}
