package org.fleetlang.solver.delivery.search;

import java.util.BitSet;
import org.fleetlang.solver.delivery.instance.Job;
import org.fleetlang.solver.delivery.instance.Stops;

/** The tours worth scanning for a job, so that a step takes no longer in a huge fleet than in a large one. */
final class Vicinity {
    private static final int MANY_TOURS = 120;
    private static final int NEAREST_TOURS = 40;

    private final Neighbours neighbours;
    private final BitSet tours = new BitSet();

    Vicinity(Neighbours neighbours) {
        this.neighbours = neighbours;
    }

    /** The indexes of all tours. Valid until the next call. */
    BitSet everywhere(Solution solution) {
        tours.clear();
        tours.set(0, solution.size());
        return tours;
    }

    /** Of many tours, only those that this step has changed and those that pass closest to the job. */
    BitSet around(Solution solution, Job job) {
        if (solution.size() <= MANY_TOURS) {
            return everywhere(solution);
        }
        tours.clear();
        int[] first = neighbours.of(job.first());
        int[] second = job.paired() ? neighbours.of(job.second()) : first;
        for (int i = 0; i < first.length && tours.cardinality() < NEAREST_TOURS; i++) {
            add(solution.tourOf(Stops.jobOf(first[i])));
            add(solution.tourOf(Stops.jobOf(second[i])));
        }
        for (int index = 0; index < solution.size(); index++) {
            if (solution.changed(index)) {
                tours.set(index);
            }
        }
        return tours;
    }

    private void add(int index) {
        if (index != Solution.ABSENT) {
            tours.set(index);
        }
    }
}
