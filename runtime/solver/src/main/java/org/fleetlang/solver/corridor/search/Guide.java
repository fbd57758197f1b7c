package org.fleetlang.solver.corridor.search;

import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.fleetlang.solver.corridor.bound.Tolls;
import org.fleetlang.solver.corridor.trip.Corridor;
import org.fleetlang.solver.corridor.trip.Mission;

/** The tolls that steer a truck away from plugs that others need more, and the outlooks under them. Shared between threads. */
final class Guide {
    /** About 60 MB. Further outlooks are worked out each time that they are needed. */
    private static final long MOST_CELLS = 15_000_000;

    final Tolls tolls;
    private final AtomicReferenceArray<Outlook> known;
    private final AtomicLong cells = new AtomicLong();

    Guide(Corridor corridor, Tolls tolls) {
        this.tolls = tolls;
        known = new AtomicReferenceArray<>(2 * corridor.missions().size());
    }

    /** The outlook of a truck that expects a partner wherever one could be, or nowhere. */
    Outlook outlook(Mission mission, boolean partners) {
        int index = 2 * mission.index + (partners && mission.corridor().hasPlatoons() ? 1 : 0);
        Outlook outlook = known.get(index);
        if (outlook == null) {
            outlook = new Outlook(
                    mission, tolls, stop -> partners && mission.corridor().mayDraft(mission, stop));
            if (cells.addAndGet((long) Outlook.CELLS_PER_STOP * (mission.last - mission.first)) <= MOST_CELLS) {
                known.set(index, outlook);
            }
        }
        return outlook;
    }
}
