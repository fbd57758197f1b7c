package org.fleetlang.solver.corridor;

import java.util.List;
import org.fleetlang.model.Problem;
import org.fleetlang.solver.corridor.bound.FreeBound;
import org.fleetlang.solver.corridor.search.Queueing;
import org.fleetlang.solver.corridor.trip.Corridor;
import org.fleetlang.solver.corridor.trip.Timetable;
import org.fleetlang.solver.spi.Method;
import org.fleetlang.solver.spi.Run;

/** Each truck plans for itself, drives alone and queues for its plugs. */
final class UncoordinatedMethod implements Method {
    @Override
    public void solve(Problem problem, Run run) {
        Corridor written = new Corridor(problem, null);
        List<FreeBound> free = FreeBound.of(written);
        Corridor corridor = written.withoutPlatoons();
        Timetable timetable = Queueing.simulate(corridor, run::stopped);
        run.offer(timetable.days());
        if (timetable.complete() || !Obstacles.ruleOut(written, free, run)) {
            run.bound(FreeBound.total(free));
        }
        if (!timetable.complete() && !run.stopped()) {
            Obstacles.leftOut(timetable, FreeBound.of(corridor)).forEach(run::note);
        }
    }
}
