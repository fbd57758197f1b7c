package org.fleetlang.solver.corridor;

import java.util.List;
import org.fleetlang.model.Problem;
import org.fleetlang.solver.corridor.bound.FreeBound;
import org.fleetlang.solver.corridor.search.Queueing;
import org.fleetlang.solver.corridor.search.Search;
import org.fleetlang.solver.corridor.trip.Corridor;
import org.fleetlang.solver.corridor.work.Crew;
import org.fleetlang.solver.spi.Method;
import org.fleetlang.solver.spi.Run;

/** The search with no platoons. Its bound is for the model as written, so the gap includes what platoons could save. */
final class AloneMethod implements Method {
    @Override
    public void solve(Problem problem, Run run) {
        Corridor written = new Corridor(problem, null);
        Corridor corridor = written.withoutPlatoons();
        List<FreeBound> free = FreeBound.of(corridor);
        List<FreeBound> freeAsWritten = FreeBound.of(written);
        try (Crew crew = Campaign.crew(corridor, run)) {
            Offers offers = new Offers(run);
            Search search = new Search(
                    corridor, List.of(), run, crew, (int) run.parameter(CorridorMethods.BEAM.name()), offers);
            search.consider(Queueing.simulate(corridor, run::stopped));
            offers.now(search.best());
            if (search.best().complete() || !Obstacles.ruleOut(written, freeAsWritten, run)) {
                run.bound(FreeBound.total(freeAsWritten));
                new Campaign(corridor, run, search, offers, free).improve(crew, !written.hasPlatoons());
            }
            Obstacles.leftOut(search.best(), free).forEach(run::note);
        }
    }
}
