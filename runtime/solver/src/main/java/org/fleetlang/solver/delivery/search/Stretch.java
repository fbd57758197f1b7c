package org.fleetlang.solver.delivery.search;

/**
 * The timing of consecutive stops, which can be joined to the next in constant time (Vidal et al., 2013). A truck that
 * comes too late is put back to the end of the window, and the time it is put back by is its <em>warp</em>.
 */
final class Stretch {
    /** The least time from the first start to the last end, waiting included. */
    double duration;

    double warp;

    /** The range of starts that give that duration and warp. */
    double earliest;

    double latest;

    Stretch set(double duration, double warp, double earliest, double latest) {
        this.duration = duration;
        this.warp = warp;
        this.earliest = earliest;
        this.latest = latest;
        return this;
    }

    Stretch set(Stretch other) {
        return set(other.duration, other.warp, other.earliest, other.latest);
    }

    Stretch load(double[] packed, int position) {
        int at = 4 * position;
        return set(packed[at], packed[at + 1], packed[at + 2], packed[at + 3]);
    }

    void store(double[] packed, int position) {
        int at = 4 * position;
        packed[at] = duration;
        packed[at + 1] = warp;
        packed[at + 2] = earliest;
        packed[at + 3] = latest;
    }

    Stretch append(double drive, double[] packed, int position) {
        int at = 4 * position;
        return append(drive, packed[at], packed[at + 1], packed[at + 2], packed[at + 3]);
    }

    Stretch append(double drive, double nextDuration, double nextWarp, double nextEarliest, double nextLatest) {
        double offset = duration - warp + drive;
        double from = nextEarliest - offset;
        double until = nextLatest - offset;
        duration += drive + nextDuration;
        warp += nextWarp;
        if (from > latest) {
            duration += from - latest;
            earliest = latest;
        } else if (until < earliest) {
            warp += earliest - until;
            latest = earliest;
        } else {
            earliest = from > earliest ? from : earliest;
            latest = until < latest ? until : latest;
        }
        return this;
    }
}
