package org.fleetlang.solver.drayage.network;

import java.util.function.IntUnaryOperator;

/** When a drive or a handling ends, for each step at which it may start. Starting later never ends earlier. */
public final class Passage {
    private final int[] ends;
    private final int[] firstStarts;
    private final boolean instant;

    /** An instant move really takes no time, and is given a step that the truck spends waiting. */
    Passage(Clock clock, IntUnaryOperator steps, boolean instant) {
        this.instant = instant;
        ends = new int[clock.size()];
        firstStarts = new int[clock.size() + 1];
        for (int start = 0; start < ends.length; start++) {
            ends[start] = Math.min(clock.size(), start + steps.applyAsInt(start));
        }
        int start = 0;
        for (int end = 0; end < firstStarts.length; end++) {
            while (start < ends.length && ends[start] < end) {
                start++;
            }
            firstStarts[end] = start;
        }
    }

    /** The step at which it ends; beyond the clock's last if it does not fit. */
    public int end(int start) {
        return ends[start];
    }

    /** The first start that ends at or after this step. */
    public int firstStart(int end) {
        return firstStarts[end];
    }

    public boolean instant() {
        return instant;
    }
}
