package org.fleetlang.solver.bookings.instance;

/** The ideal trips from each booking to each later one, tabulated on first use where memory allows. */
public final class Arcs {
    private static final int KM = 0;
    private static final int SECONDS = 1;
    private static final int LEAVE = 2;
    private static final int FIELDS = 3;

    public final Roads roads;
    private final int[] place;
    private final double[] time;
    private final boolean tabulated;
    private final double[][] rows;
    private int lastFrom = -1;
    private int lastTo = -1;
    private double[] last = {};

    Arcs(Roads roads, int[] place, double[] time, boolean tabulated) {
        this.roads = roads;
        this.place = place;
        this.time = time;
        this.tabulated = tabulated;
        rows = new double[place.length][];
    }

    static long bytes(int bookings) {
        return (long) bookings * bookings / 2 * FIELDS * Double.BYTES;
    }

    /** Whether a vehicle can be at {@code to} in time after {@code from}. The other methods hold only then. */
    public boolean joins(int from, int to) {
        return from < to && km(from, to) < Double.POSITIVE_INFINITY;
    }

    /** Infinite where the later booking cannot follow. */
    public double km(int from, int to) {
        return get(from, to, KM);
    }

    public double seconds(int from, int to) {
        return get(from, to, SECONDS);
    }

    public double leave(int from, int to) {
        return get(from, to, LEAVE);
    }

    private double get(int from, int to, int field) {
        if (!tabulated) {
            // The fields of one arc are asked for one after another.
            if (from != lastFrom || to != lastTo) {
                lastFrom = from;
                lastTo = to;
                last = compute(from, to, to + 1);
            }
            return last[field];
        }
        if (rows[from] == null) {
            rows[from] = compute(from, from + 1, place.length);
        }
        return rows[from][FIELDS * (to - from - 1) + field];
    }

    private double[] compute(int from, int first, int end) {
        double[] row = new double[FIELDS * (end - first)];
        for (int to = first; to < end; to++) {
            Roads.Ideal ideal = roads.ideal(place[from], place[to], time[from], time[to]);
            int at = FIELDS * (to - first);
            if (ideal == null) {
                row[at + KM] = Double.POSITIVE_INFINITY;
            } else {
                row[at + KM] = ideal.km();
                row[at + SECONDS] = ideal.seconds();
                row[at + LEAVE] = ideal.leave();
            }
        }
        return row;
    }
}
