package org.fleetlang.solver.drayage.pricing;

import org.fleetlang.solver.drayage.network.Kind;

/** How a label came about, packed into a long: the label before it, and the move from there. */
final class Origin {
    /** The origin of a day's first label. */
    static final long START = -1;

    static final int MOST_LABELS = 1 << 23;

    private static final Kind[] KINDS = {Kind.DRIVE, Kind.CHARGE, Kind.PICKUP, Kind.DROP};
    private static final int POWER_BITS = 5;

    private Origin() {}

    /** A move without its label; the reference of a charge is {@link #plug}. */
    static long move(Kind kind, int ref, int start) {
        long code = kind == Kind.DRIVE ? 0 : kind == Kind.CHARGE ? 1 : kind == Kind.PICKUP ? 2 : 3;
        return (long) ref << 40 | code << 38 | (long) start << 23;
    }

    static int plug(int outlet, int power) {
        return outlet << POWER_BITS | power;
    }

    static long of(long move, int label) {
        return move | label;
    }

    static int label(long origin) {
        return (int) origin & (MOST_LABELS - 1);
    }

    static int start(long origin) {
        return (int) (origin >>> 23) & 0x7fff;
    }

    static Kind kind(long origin) {
        return KINDS[(int) (origin >>> 38) & 3];
    }

    static int ref(long origin) {
        return (int) (origin >>> 40);
    }

    static int outlet(long origin) {
        return ref(origin) >>> POWER_BITS;
    }

    static int power(long origin) {
        return ref(origin) & ((1 << POWER_BITS) - 1);
    }
}
