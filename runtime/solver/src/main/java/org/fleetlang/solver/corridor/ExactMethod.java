package org.fleetlang.solver.corridor;

import java.util.List;
import org.fleetlang.model.Problem;
import org.fleetlang.solver.Refusal;
import org.fleetlang.solver.corridor.bound.FreeBound;
import org.fleetlang.solver.corridor.exact.Exact;
import org.fleetlang.solver.corridor.exact.Scope;
import org.fleetlang.solver.corridor.search.Queueing;
import org.fleetlang.solver.corridor.search.Search;
import org.fleetlang.solver.corridor.trip.Corridor;
import org.fleetlang.solver.corridor.trip.EarlierPlan;
import org.fleetlang.solver.corridor.trip.Timetable;
import org.fleetlang.solver.corridor.work.Crew;
import org.fleetlang.solver.mip.Backend;
import org.fleetlang.solver.spi.Exportable;
import org.fleetlang.solver.spi.Method;
import org.fleetlang.solver.spi.Run;

/** The paper's mixed-integer program, solved whole or by Benders decomposition, after a short search for a start. */
final class ExactMethod implements Method, Exportable {
    private static final double WARM_SHARE = 0.15;

    private final boolean decomposed;

    ExactMethod(boolean decomposed) {
        this.decomposed = decomposed;
    }

    @Override
    public void solve(Problem problem, Run run) {
        Corridor corridor = corridor(problem);
        List<FreeBound> free = FreeBound.of(corridor);
        Offers offers = new Offers(run);
        Timetable start = start(corridor, run, offers, free);
        if (start.complete() || !Obstacles.ruleOut(corridor, free, run)) {
            run.bound(FreeBound.total(free));
            new Exact(approach(run), run, start, free, offers::now).solve((double) run.iterations(), 1);
        }
    }

    private Exact.Approach approach(Run run) {
        if (decomposed) {
            return Exact.Approach.BENDERS;
        }
        return run.parameter(CorridorMethods.TUNED.name()) == 1 ? Exact.Approach.TUNED : Exact.Approach.STANDARD;
    }

    private static Timetable start(Corridor corridor, Run run, Offers offers, List<FreeBound> free) {
        double moves =
                run.parameter(CorridorMethods.WARM.name()) * corridor.trucks().size();
        if (moves == 0) {
            return Timetable.empty(corridor);
        }
        try (Crew crew = Campaign.crew(corridor, run)) {
            Search search = new Search(
                    corridor,
                    EarlierPlan.trips(corridor, run.start()),
                    run,
                    crew,
                    (int) CorridorMethods.BEAM.standard(),
                    offers);
            offers.now(search.best());
            new Campaign(corridor, run, search, offers, free).round(moves, WARM_SHARE);
            return search.best();
        }
    }

    @Override
    public void export(Problem problem, Backend backend) {
        Corridor corridor = corridor(problem);
        Timetable selfish = Queueing.simulate(corridor.withoutPlatoons(), () -> false);
        Exact.export(
                corridor,
                FreeBound.of(corridor),
                selfish.complete() ? selfish.cost() : Double.POSITIVE_INFINITY,
                backend);
    }

    private Corridor corridor(Problem problem) {
        Corridor corridor = new Corridor(problem, null);
        String rule = Scope.missingRule(corridor);
        if (rule != null) {
            throw Refusal.of(decomposed ? "benders" : "milp", rule);
        }
        return corridor;
    }
}
