package org.fleetlang.solver.corridor;

import java.util.List;
import org.fleetlang.model.Problem;
import org.fleetlang.solver.corridor.bound.FreeBound;
import org.fleetlang.solver.corridor.search.Search;
import org.fleetlang.solver.corridor.trip.Corridor;
import org.fleetlang.solver.corridor.trip.EarlierPlan;
import org.fleetlang.solver.corridor.trip.Trip;
import org.fleetlang.solver.corridor.work.Crew;
import org.fleetlang.solver.spi.Method;
import org.fleetlang.solver.spi.Run;

/** The default method. It honours every rule, and bounds its own plan. */
final class SearchMethod implements Method {
    @Override
    public void solve(Problem problem, Run run) {
        Corridor corridor = new Corridor(problem, run.underway());
        List<FreeBound> free = FreeBound.of(corridor);
        List<Trip> earlier = EarlierPlan.trips(corridor, run.start());
        int width = (int) run.parameter(CorridorMethods.BEAM.name());
        boolean fresh = run.underway() == null;
        try (Crew crew = Campaign.crew(corridor, run)) {
            Offers offers = new Offers(run, earlier);
            Search search = new Search(corridor, earlier, run, crew, width, offers);
            offers.now(search.best());
            if (search.best().complete() || !Obstacles.ruleOut(corridor, free, run)) {
                Savings savings = fresh ? new Savings(corridor, run, crew, width) : null;
                run.bound(FreeBound.total(free));
                new Campaign(corridor, run, search, offers, free).improve(crew, fresh);
                if (savings != null) {
                    offers.now(savings.baseline());
                    savings.report();
                }
            }
            Obstacles.leftOut(search.best(), free).forEach(run::note);
        }
    }
}
