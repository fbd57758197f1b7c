package org.fleetlang.solver.mip;

import java.util.Arrays;

/** Coefficients by index: of variables for a row, of rows for a column. Terms with the same index add up. */
public final class Terms {
    private int[] indexes = new int[8];
    private double[] coefficients = new double[8];
    private int size;

    public static Terms of(int index, double coefficient) {
        return new Terms().add(index, coefficient);
    }

    /** Adds a term and returns this. */
    public Terms add(int index, double coefficient) {
        if (!Double.isFinite(coefficient)) {
            throw new IllegalArgumentException("The coefficient of index " + index + " is " + coefficient);
        }
        if (size == indexes.length) {
            indexes = Arrays.copyOf(indexes, 2 * size);
            coefficients = Arrays.copyOf(coefficients, 2 * size);
        }
        indexes[size] = index;
        coefficients[size++] = coefficient;
        return this;
    }

    /** Adds a multiple of other terms and returns this. */
    public Terms add(Terms other, double factor) {
        for (int i = 0, count = other.size; i < count; i++) {
            add(other.indexes[i], factor * other.coefficients[i]);
        }
        return this;
    }

    public int size() {
        return size;
    }

    public int index(int position) {
        return indexes[position];
    }

    public double coefficient(int position) {
        return coefficients[position];
    }

    /** The sum of the terms at the given values of the variables. */
    public double valueIn(Solution solution) {
        double sum = 0;
        for (int i = 0; i < size; i++) {
            sum += coefficients[i] * solution.value(indexes[i]);
        }
        return sum;
    }

    /** A copy in order of index, with each index once and no zeros. */
    Terms merged() {
        long[] order = new long[size];
        for (int i = 0; i < size; i++) {
            order[i] = ((long) indexes[i] << 32) | i;
        }
        Arrays.sort(order);
        Terms merged = new Terms();
        int next = 0;
        while (next < size) {
            int index = indexes[(int) order[next]];
            double sum = 0;
            while (next < size && indexes[(int) order[next]] == index) {
                sum += coefficients[(int) order[next++]];
            }
            if (sum != 0) {
                merged.add(index, sum);
            }
        }
        return merged;
    }
}
