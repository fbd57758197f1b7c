package org.fleetlang.solver.drayage.pricing;

import java.util.List;
import org.fleetlang.solver.drayage.network.Duty;

/**
 * The result of a search.
 *
 * @param duties those whose value, cost plus prices, lies below the cutoff; the best first
 * @param least the lowest value seen, or the cutoff if that is lower; minus infinity if the search was given up
 */
public record Found(List<Duty> duties, double least) {
    static final Found GIVEN_UP = new Found(List.of(), Double.NEGATIVE_INFINITY);

    public boolean complete() {
        return least > Double.NEGATIVE_INFINITY;
    }
}
