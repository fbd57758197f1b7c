package org.fleetlang.solver.delivery.instance;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The least distance and time between nodes, and the ways that can be driven. Rows are worked out when first asked
 * for, and kept unless there are too many nodes. Threads share it without locks.
 */
public final class Legs {
    /** Keeps the tables of one kind of truck to about 200 MB. */
    private static final int MOST_NODES_KEPT = 3500;

    /** The speed in km/s if every leg is one straight drive with no rest rule, which spares a look at its way. */
    public final @Nullable Daily straightPace;

    /** Whether each leg is as long one way as the other. */
    public final boolean symmetric;

    /** Whether rows are kept. If not, each call for one works it out in full. */
    public final boolean kept;

    final Atlas atlas;

    private final int[] place;
    private final double secondsPerKm;
    private final @Nullable Row[] outward;
    private final @Nullable Row[] inward;

    private final PairCache<Optional<Way>> ways;

    /** The legs between one node and all nodes. */
    public static final class Row {
        public final double[] km;
        public final double[] seconds;

        public Row(int nodes) {
            km = new double[nodes];
            seconds = new double[nodes];
        }
    }

    /** Node {@code i} is the network's place {@code place[i]}. */
    Legs(Atlas atlas, int[] place) {
        this.atlas = atlas;
        this.place = place;
        symmetric = atlas.isSymmetric();
        straightPace = atlas.straightPace();
        secondsPerKm = atlas.evenSecondsPerKm();
        kept = place.length <= MOST_NODES_KEPT;
        outward = new Row[place.length];
        inward = symmetric ? outward : new Row[place.length];
        ways = new PairCache<>(place.length, (from, to) -> Optional.ofNullable(atlas.ways(place[from], place[to])));
    }

    /** The least time that a km of detour takes, where that is the same everywhere; otherwise zero. */
    public double secondsPerKm() {
        return secondsPerKm;
    }

    public int nodes() {
        return place.length;
    }

    public Row from(int node) {
        Row row = outward[node];
        return row == null ? fill(outward, node, true) : row;
    }

    public Row to(int node) {
        Row row = inward[node];
        return row == null ? fill(inward, node, symmetric) : row;
    }

    public double km(int from, int to) {
        return kept ? from(from).km[to] : atlas.km(place[from], place[to]);
    }

    public double seconds(int from, int to) {
        return kept ? from(from).seconds[to] : atlas.seconds(place[from], place[to], km(from, to));
    }

    /** How many ways there are between two different nodes. */
    public int ways(int from, int to) {
        if (straightPace != null) {
            return km(from, to) < Double.POSITIVE_INFINITY ? 1 : 0;
        }
        int count = 0;
        for (Way way = way(from, to, 0); way != null; way = way.alternative) {
            count++;
        }
        return count;
    }

    /** The latest start on one of the ways that arrives by then, without rests. */
    public double departure(int from, int to, int index, double arrival) {
        return straightPace == null
                ? Objects.requireNonNull(way(from, to, index)).departure(arrival)
                : straightPace.departure(arrival, km(from, to));
    }

    /** One of the ways between two different nodes, or null if there are not that many. */
    public @Nullable Way way(int from, int to, int index) {
        Way way = ways.get(from, to).orElse(null);
        for (int i = 0; i < index && way != null; i++) {
            way = way.alternative;
        }
        return way;
    }

    /** Fills one cell of a node's row. */
    public void measure(Row row, int node, int other, boolean isOutward) {
        int from = place[isOutward ? node : other];
        int to = place[isOutward ? other : node];
        row.km[other] = atlas.km(from, to);
        row.seconds[other] = atlas.seconds(from, to, row.km[other]);
    }

    private Row fill(@Nullable Row[] rows, int node, boolean isOutward) {
        Row row = new Row(place.length);
        for (int other = 0; other < place.length; other++) {
            measure(row, node, other, isOutward);
        }
        rows[node] = kept ? row : null;
        return row;
    }
}
