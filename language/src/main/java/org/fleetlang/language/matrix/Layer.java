package org.fleetlang.language.matrix;

import java.util.Arrays;
import org.fleetlang.language.units.Dimension;

/** What one file says about each ordered pair of the model's places: its distance in km, or its time in seconds. */
final class Layer {
    private final Dimension dimension;
    private final double[][] values;

    /** Starts with no way between any two places. */
    Layer(Dimension dimension, int size) {
        this.dimension = dimension;
        values = new double[size][size];
        for (int i = 0; i < size; i++) {
            Arrays.fill(values[i], Double.POSITIVE_INFINITY);
            values[i][i] = 0;
        }
    }

    Dimension dimension() {
        return dimension;
    }

    double[][] values() {
        return values;
    }

    void set(int from, int to, double value) {
        values[from][to] = from == to ? 0 : value;
    }
}
