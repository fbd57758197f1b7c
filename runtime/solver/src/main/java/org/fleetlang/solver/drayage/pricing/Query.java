package org.fleetlang.solver.drayage.pricing;

import org.fleetlang.solver.drayage.network.Group;

/**
 * Asks for a group's best days.
 *
 * @param cutoff only days whose cost plus prices lies below it are of interest
 * @param wanted the most duties to return
 */
public record Query(Group group, Prices prices, Effort effort, double cutoff, int wanted) {
    public Query with(Effort other) {
        return new Query(group, prices, other, cutoff, wanted);
    }
}
