package org.fleetlang.solver.delivery.search;

/** The most promising places for one job, cheapest estimate first. */
final class Candidates {
    static final int MOST = 64;

    final int[] tour = new int[MOST + 1];
    final int[] firstLeg = new int[MOST + 1];
    final int[] secondLeg = new int[MOST + 1];
    final double[] estimate = new double[MOST + 1];
    int size;

    /** No estimate from here up is of interest. */
    double bound;

    private int capacity;

    void clear(int capacity, double bound) {
        this.capacity = capacity;
        this.bound = bound;
        size = 0;
    }

    /** Adds a place whose estimate is below the bound. One that is {@code certain} rules out all dearer ones. */
    void add(int tourIndex, int i, int j, double value, boolean certain) {
        int at = size;
        for (; at > 0 && estimate[at - 1] > value; at--) {
            tour[at] = tour[at - 1];
            firstLeg[at] = firstLeg[at - 1];
            secondLeg[at] = secondLeg[at - 1];
            estimate[at] = estimate[at - 1];
        }
        tour[at] = tourIndex;
        firstLeg[at] = i;
        secondLeg[at] = j;
        estimate[at] = value;
        size = certain ? at + 1 : Math.min(size + 1, capacity);
        if (certain || size == capacity) {
            bound = estimate[size - 1];
        }
    }
}
