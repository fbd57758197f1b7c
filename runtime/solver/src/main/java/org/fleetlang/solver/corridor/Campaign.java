package org.fleetlang.solver.corridor;

import java.util.List;
import org.fleetlang.solver.corridor.bound.FreeBound;
import org.fleetlang.solver.corridor.bound.PricedBound;
import org.fleetlang.solver.corridor.exact.Exact;
import org.fleetlang.solver.corridor.exact.Scope;
import org.fleetlang.solver.corridor.search.Search;
import org.fleetlang.solver.corridor.trip.Corridor;
import org.fleetlang.solver.corridor.trip.Timetable;
import org.fleetlang.solver.corridor.work.Crew;
import org.fleetlang.solver.corridor.work.Stint;
import org.fleetlang.solver.mip.BackendUnavailableException;
import org.fleetlang.solver.spi.Run;

/** How a search spends its run: on tolls, on the bound under them, and on rounds of annealing and polishing. */
final class Campaign {
    private static final int TRUCKS_PER_THREAD = 5;
    private static final double TOLL_SHARE = 0.1;
    private static final double MOST_TOLL_STEPS = 200;
    private static final double PROOF_SHARE = 0.15;
    /** About how much of the bound's work takes as long as one move. */
    private static final double CELLS_PER_MOVE = 1e5;

    private static final double FIRST_MOVES_PER_TRUCK = 400;
    private static final double REPLAN_MOVES_PER_TRUCK = 60;
    private static final double MOVES_BEFORE_EXACT = 1000;
    private static final double MOST_MOVES_PER_TRUCK = 6000;
    /** With no limit given, a round that gains less than this share is the last. */
    private static final double WORTHWHILE = 1e-3;
    /** For so few trucks the mixed-integer program gets a share of the time, or with no limit given a moment. */
    private static final int MOST_EXACT_TRUCKS = 5;

    private static final double EXACT_SHARE = 0.6;
    private static final double EXACT_SECONDS = 1;
    private static final double MOVES_PER_NODE = 4;

    private final Corridor corridor;
    private final Run run;
    private final Search search;
    private final Offers offers;
    private final List<FreeBound> free;
    private final double floor;

    Campaign(Corridor corridor, Run run, Search search, Offers offers, List<FreeBound> free) {
        this.free = free;
        floor = FreeBound.total(free);
        this.corridor = corridor;
        this.run = run;
        this.search = search;
        this.offers = offers;
    }

    /** More threads than this would mostly undo each other's moves. */
    static Crew crew(Corridor corridor, Run run) {
        return new Crew(Math.max(1, Math.min(run.threads(), corridor.trucks().size() / TRUCKS_PER_THREAD)));
    }

    /** Prices the plugs to steer the search, and proves the bound under these prices if asked to. */
    private void pricePlugs(Crew crew, boolean prove) {
        if (run.stopped() || settled() || !PricedBound.applies(corridor)) {
            return;
        }
        PricedBound bound = new PricedBound(corridor, free, crew);
        double moves = Math.min((double) run.iterations(), (run.unlimited() && prove ? 4 : 1) * firstMoves());
        double steps = Math.min(MOST_TOLL_STEPS, 2 * TOLL_SHARE * moves / bound.squads());
        search.steerBy(bound.findTolls(new Stint(run, steps, TOLL_SHARE)));
        offers.now(search.best());
        if (prove) {
            run.bound(bound.prove(new Stint(run, PROOF_SHARE * moves * CELLS_PER_MOVE, PROOF_SHARE)));
        }
    }

    /** Goes on until the run ends or, with no limit given, until a round gains little. Proves what it can if asked to. */
    void improve(Crew crew, boolean prove) {
        int trucks = corridor.trucks().size();
        boolean tiny = prove && trucks <= MOST_EXACT_TRUCKS && Scope.missingRule(corridor) == null;
        if (tiny) {
            round(
                    Math.min(MOVES_BEFORE_EXACT * trucks, Math.ceil(run.iterations() / 2.0)),
                    Math.max(1 - EXACT_SHARE, Math.min(1, 1 / run.secondsLeft())));
            solveExactly();
        }
        pricePlugs(crew, prove);
        if (tiny && run.unlimited() && search.best().complete()) {
            return;
        }
        double length = firstMoves();
        while (!run.stopped(search.moves()) && !settled()) {
            Timetable before = search.best();
            round(Math.min(length, (double) (run.iterations() - search.moves())), 1);
            if (run.unlimited() && !worthGoingOn(before, search.best())) {
                return;
            }
            length *= run.unlimited() ? 2 : 1;
        }
    }

    private double firstMoves() {
        double unlimited = run.underway() == null ? FIRST_MOVES_PER_TRUCK : REPLAN_MOVES_PER_TRUCK;
        return (run.unlimited() ? unlimited : MOST_MOVES_PER_TRUCK)
                * corridor.trucks().size();
    }

    /** A dispatcher who replans is waiting, and takes the first full plan that a round gives. */
    private boolean worthGoingOn(Timetable before, Timetable after) {
        if (run.underway() != null && after.complete()) {
            return false;
        }
        return after.unfinished() < before.unfinished()
                || before.cost() - after.cost() > WORTHWHILE * Math.abs(before.cost());
    }

    private void solveExactly() {
        if (run.stopped() || run.secondsLeft() < EXACT_SECONDS / 2) {
            return;
        }
        double share = run.unlimited() ? Math.min(EXACT_SHARE, EXACT_SECONDS / run.secondsLeft()) : EXACT_SHARE;
        try {
            new Exact(Exact.Approach.TUNED, run, search.best(), free, search::consider)
                    .solve(Math.ceil(run.iterations() / MOVES_PER_NODE), share);
        } catch (BackendUnavailableException e) {
            run.note("The bound could not be tightened without a back end.");
        }
        offers.now(search.best());
    }

    /** One long cooling, and then short cold ones, each followed by the polish. */
    void round(double moves, double shareOfTime) {
        if (settled()) {
            return;
        }
        search.anneal(new Stint(run, Math.ceil(0.85 * moves), 0.85 * shareOfTime), 1, floor);
        polish();
        for (int left = 2; left > 0; left--) {
            search.anneal(new Stint(run, Math.floor(0.075 * moves), 0.7 * shareOfTime / left), 0, floor);
            polish();
        }
    }

    /** Whether nothing can be gained. The run cannot tell when it replans or the search leaves out platoons. */
    private boolean settled() {
        return Double.isInfinite(floor)
                || (search.best().complete()
                        && search.best().cost() - floor <= run.gap() * Math.abs(floor) + Corridor.NUDGE);
    }

    private void polish() {
        offers.now(search.best());
        if (run.stopped()) {
            return;
        }
        search.polish();
        offers.now(search.best());
    }
}
