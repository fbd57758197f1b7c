package org.fleetlang.solver.drayage.network;

import org.fleetlang.model.Load;

/**
 * What remains to be done of a load, in steps and weighted money.
 *
 * @param containers those not yet dropped
 * @param aboard those of them that are already on a truck
 * @param lastDrop the last step at which a drop may start
 * @param lateFrom the position on the clock after which a drop adds lateness
 * @param revenue for all remaining containers
 */
public record Haul(
        int index,
        Load load,
        int from,
        int to,
        int containers,
        int aboard,
        int ready,
        int handling,
        int lastDrop,
        double lateFrom,
        double latenessPerStep,
        boolean optional,
        double revenue) {

    /** What the load pays if its last drop starts at this step. */
    public double lateness(int step) {
        return latenessPerStep * Math.max(0, step - lateFrom);
    }

    /** The last step at which a drop is allowed and free. */
    public int lastFreeDrop() {
        return latenessPerStep == 0 ? lastDrop : (int) Math.max(0, Math.min(lastDrop, Math.floor(lateFrom)));
    }

    /** The steps that a drop blocks. A haul that takes no time at all is given one, or it could be repeated without end. */
    public int dropSteps() {
        return from == to ? Math.max(1, handling) : handling;
    }

    public String name() {
        return load.name();
    }
}
