package org.fleetlang.solver.corridor.search;

import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.IntPredicate;
import org.fleetlang.solver.corridor.trip.Timetable;
import org.fleetlang.solver.mip.BackendUnavailableException;
import org.fleetlang.solver.mip.SolveLimits;
import org.fleetlang.solver.spi.Run;

/** Runs the {@link Polish} on a run's back end. Without one the search goes on unpolished, and says so once. */
final class Polisher {
    private final Run run;
    private final AtomicBoolean missing = new AtomicBoolean();

    Polisher(Run run) {
        this.run = run;
    }

    List<Schedule.Change> changes(Timetable timetable, IntPredicate trucks) {
        if (missing.get() || run.stopped()) {
            return List.of();
        }
        try {
            return Polish.changes(
                    timetable,
                    trucks,
                    run.backend(),
                    SolveLimits.ofSeconds(run.secondsLeft()).withAbort(run::stopped));
        } catch (BackendUnavailableException e) {
            if (!missing.getAndSet(true)) {
                run.note("The plan was not polished, and may cost a few percent more than it could. " + e.getMessage());
            }
            return List.of();
        }
    }
}
