package org.fleetlang.solver.delivery.schedule;

import org.fleetlang.solver.delivery.instance.Truck;
import org.jspecify.annotations.Nullable;

/** A table of fixed size with the latest answers of a {@link Scheduler}, by a 64-bit hash of the tour. */
final class Memory {
    private static final int MOST_ENTRIES = 1 << 17;

    /** An answer that other trucks' plugs shaped goes stale as those trucks move. */
    private static final int USES_WHEN_HINDERED = 4;

    private final long[] keys;
    private final @Nullable Entry[] entries;

    /** A day, or the news that there is none below the cutoff. */
    static final class Entry {
        @Nullable
        Schedule day;

        double cutoff;
        int usesLeft;
    }

    Memory(int wanted) {
        int size = Integer.highestOneBit(Math.max(1, Math.min(MOST_ENTRIES, 2 * wanted)));
        keys = new long[size];
        entries = new Entry[size];
    }

    static long keyOf(Truck truck, int[] stops) {
        long hash = (truck.index + 1) * 0xD6E8FEB86659FD93L;
        for (int stop : stops) {
            hash = (hash ^ (hash >>> 29) ^ (stop + 1)) * 0x9E3779B97F4A7C15L;
        }
        return hash ^ (hash >>> 32);
    }

    @Nullable
    Entry recall(long key) {
        int slot = (int) key & (keys.length - 1);
        Entry entry = keys[slot] == key ? entries[slot] : null;
        return entry != null && entry.usesLeft-- > 0 ? entry : null;
    }

    void remember(long key, @Nullable Schedule day, double cutoff, boolean hindered) {
        int slot = (int) key & (keys.length - 1);
        Entry entry = entries[slot];
        if (entry == null) {
            entry = new Entry();
            entries[slot] = entry;
        }
        keys[slot] = key;
        entry.day = day;
        entry.cutoff = cutoff;
        entry.usesLeft = hindered ? USES_WHEN_HINDERED : Integer.MAX_VALUE;
    }
}
