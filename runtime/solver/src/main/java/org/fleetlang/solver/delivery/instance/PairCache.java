package org.fleetlang.solver.delivery.instance;

import org.jspecify.annotations.Nullable;

/**
 * Remembers a value for pairs of nodes in bounded memory. Threads share it without locks: entries are immutable, and
 * one that is lost or overwritten is only worked out again.
 */
final class PairCache<T> {
    private static final int MOST_ENTRIES = 1 << 20;

    private final int nodes;
    private final Function<T> function;
    private final @Nullable Entry<T>[] entries;

    interface Function<T> {
        T apply(int from, int to);
    }

    private record Entry<T>(long pair, T value) {}

    @SuppressWarnings({"unchecked", "rawtypes"}) // Java has no generic arrays, and a list would slow every look-up.
    PairCache(int nodes, Function<T> function) {
        this.nodes = nodes;
        this.function = function;
        entries = new Entry[2 * Integer.highestOneBit((int) Math.min(MOST_ENTRIES / 2, (long) nodes * nodes + 1))];
    }

    T get(int from, int to) {
        long pair = (long) from * nodes + to;
        int slot = (int) pair & (entries.length - 1);
        Entry<T> entry = entries[slot];
        if (entry == null || entry.pair != pair) {
            entry = new Entry<>(pair, function.apply(from, to));
            entries[slot] = entry;
        }
        return entry.value;
    }
}
