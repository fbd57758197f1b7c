package org.fleetlang.solver.delivery.instance;

/** The stops of all jobs. Job {@code j} owns stop {@code 2j}, its pickup, and {@code 2j + 1}, its delivery. */
public final class Stops {
    public static final int NONE = -1;

    /** Where each stop is, or {@link #NONE} for a stop that its job does not have. */
    public final int[] node;

    public final double[] service;

    /** The weight that comes aboard, negative at a delivery. */
    public final double[] loading;

    /** The weight that must be aboard from the start: that of a delivery with no pickup to come. */
    public final double[] preload;

    Stops(int jobs) {
        node = new int[2 * jobs];
        service = new double[2 * jobs];
        loading = new double[2 * jobs];
        preload = new double[2 * jobs];
    }

    public double preloadOf(int[] stops) {
        double weight = 0;
        for (int stop : stops) {
            weight += preload[stop];
        }
        return weight;
    }

    public static int jobOf(int stop) {
        return stop >> 1;
    }

    public static boolean isPickup(int stop) {
        return (stop & 1) == 0;
    }

    public static int pickupOf(int job) {
        return 2 * job;
    }

    public static int deliveryOf(int job) {
        return 2 * job + 1;
    }
}
