package org.fleetlang.solver.corridor.search;

import org.fleetlang.solver.corridor.bound.Tolls;
import org.fleetlang.solver.corridor.trip.Corridor;
import org.fleetlang.solver.corridor.trip.Mission;
import org.jspecify.annotations.Nullable;

/** The tolls that steer a truck away from plugs that others need more, and the outlooks under them. For one thread. */
final class Guide {
    final Tolls tolls;
    private final @Nullable Outlook[] hopeful;
    private final @Nullable Outlook[] wary;

    Guide(Corridor corridor, Tolls tolls) {
        this.tolls = tolls;
        hopeful = new Outlook[corridor.missions().size()];
        wary = new Outlook[hopeful.length];
    }

    /** The outlook of a truck that expects a partner wherever one could be, or nowhere. */
    Outlook outlook(Mission mission, boolean partners) {
        @Nullable Outlook[] known = partners ? hopeful : wary;
        Outlook outlook = known[mission.index];
        if (outlook == null) {
            outlook = new Outlook(
                    mission, tolls, stop -> partners && mission.corridor().mayDraft(mission, stop));
            known[mission.index] = outlook;
        }
        return outlook;
    }
}
