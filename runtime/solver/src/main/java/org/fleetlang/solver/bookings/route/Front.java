package org.fleetlang.solver.bookings.route;

import java.util.Arrays;
import org.fleetlang.solver.bookings.instance.Supply;
import org.jspecify.annotations.Nullable;

/** The least cost of each battery level at one point of a day, as the segments that no other one beats. */
public final class Front {
    private static final double SLACK_MONEY = 1e-9;

    private Segment[] segments = new Segment[4];
    private int size;

    static Front of(Segment segment) {
        Front front = new Front();
        front.add(segment);
        return front;
    }

    public int size() {
        return size;
    }

    public Segment get(int index) {
        return segments[index];
    }

    /** Adds what is left of a segment after those here have beaten it; on a tie the older one stays. */
    public void add(@Nullable Segment offered) {
        if (offered == null) {
            return;
        }
        Segment fresh = offered;
        for (int k = 0; k < size && fresh != null; k++) {
            fresh = unbeaten(fresh, segments[k]);
        }
        // A later cut can expose the rest to a segment that was tried earlier.
        for (int k = 0; k < size && fresh != null && fresh.high() - fresh.low() < offered.high() - offered.low(); k++) {
            fresh = unbeaten(fresh, segments[k]);
        }
        if (fresh == null) {
            return;
        }
        int kept = 0;
        for (int k = 0; k < size; k++) {
            Segment left = unbeaten(segments[k], fresh);
            if (left != null) {
                segments[kept++] = left;
            }
        }
        if (kept == segments.length) {
            segments = Arrays.copyOf(segments, 2 * kept);
        }
        segments[kept] = fresh;
        size = kept + 1;
    }

    /** Adds all of another front at a further cost, and returns this one. */
    Front addAll(Front other, double extra) {
        for (int k = 0; k < other.size; k++) {
            add(extra == 0 ? other.segments[k] : other.segments[k].plus(extra));
        }
        return this;
    }

    Front plus(double extra) {
        Front copy = new Front();
        copy.segments = new Segment[segments.length];
        copy.size = size;
        for (int k = 0; k < size; k++) {
            copy.segments[k] = extra == 0 ? segments[k] : segments[k].plus(extra);
        }
        return copy;
    }

    /** Whether this front has every level of the other at no more cost. */
    boolean beats(Front other) {
        for (int j = 0; j < other.size; j++) {
            Segment left = other.segments[j];
            for (int k = 0; k < 2 * size && left != null; k++) {
                left = unbeaten(left, segments[k % size]);
            }
            if (left != null) {
                return false;
            }
        }
        return true;
    }

    /** The least of cost minus the worth of the energy aboard. */
    public double leastNetOf(double worthPerKwh) {
        double least = Double.POSITIVE_INFINITY;
        for (int k = 0; k < size; k++) {
            least = Math.min(least, netOf(segments[k], worthPerKwh));
        }
        return least;
    }

    public static double netOf(Segment segment, double worthPerKwh) {
        double level = segment.slope() < worthPerKwh ? segment.high() : segment.low();
        return segment.costAt(level) - worthPerKwh * level;
    }

    /** The single level at which {@link #leastNetOf} is reached, with that as its cost; null if the front is empty. */
    @Nullable
    Segment best(double worthPerKwh) {
        double least = leastNetOf(worthPerKwh);
        for (int k = 0; k < size; k++) {
            Segment segment = segments[k];
            if (netOf(segment, worthPerKwh) == least) {
                double level = segment.slope() < worthPerKwh ? segment.high() : segment.low();
                return segment.between(level, level).plus(-worthPerKwh * level);
            }
        }
        return null;
    }

    /** Cuts off an end at which the rival has as much energy for no more money. Null if nothing is left. */
    private static @Nullable Segment unbeaten(Segment segment, Segment rival) {
        if (rival.high() < segment.low() - Supply.SLACK_KWH) {
            return segment;
        }
        boolean spans = rival.high() >= segment.high() - Supply.SLACK_KWH;
        double end = spans ? segment.high() : Math.max(segment.low(), rival.high());
        double leadAtStart = segment.cost() - rival.costAt(segment.low());
        double leadAtEnd = segment.costAt(end) - rival.costAt(end);
        boolean losesStart = leadAtStart >= -SLACK_MONEY;
        boolean losesEnd = leadAtEnd >= -SLACK_MONEY;
        if (losesStart && losesEnd) {
            return spans ? null : end > segment.low() ? segment.between(end, segment.high()) : segment;
        }
        if (!losesStart && !(losesEnd && spans)) {
            return segment;
        }
        // The rival's cost is flat up to its lowest level and rises from there, so the two cross on one of those parts.
        double bend = Math.min(end, Math.max(segment.low(), rival.low()));
        double leadAtBend = segment.costAt(bend) - rival.costAt(bend);
        double crossing = !losesStart && leadAtBend >= -SLACK_MONEY
                ? zero(segment.low(), leadAtStart, bend, leadAtBend)
                : zero(bend, leadAtBend, end, leadAtEnd);
        return losesStart ? segment.between(crossing, segment.high()) : segment.between(segment.low(), crossing);
    }

    private static double zero(double from, double atFrom, double to, double atTo) {
        return atFrom == atTo ? from : from + (to - from) * Math.max(0, Math.min(1, atFrom / (atFrom - atTo)));
    }
}
