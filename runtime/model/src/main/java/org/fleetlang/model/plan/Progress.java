package org.fleetlang.model.plan;

import org.jspecify.annotations.Nullable;

/**
 * Where a solve stands.
 *
 * @param cost of the best full plan so far
 * @param bound the best proved lower bound so far
 */
public record Progress(
        double seconds, @Nullable Double cost, @Nullable Double bound) {
    public @Nullable Double gap() {
        return cost == null || bound == null ? null : Cost.gap(cost, bound);
    }
}
