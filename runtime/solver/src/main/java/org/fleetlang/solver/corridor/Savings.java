package org.fleetlang.solver.corridor;

import java.util.List;
import org.fleetlang.model.text.Words;
import org.fleetlang.solver.corridor.bound.FreeBound;
import org.fleetlang.solver.corridor.search.Queueing;
import org.fleetlang.solver.corridor.search.Search;
import org.fleetlang.solver.corridor.trip.Corridor;
import org.fleetlang.solver.corridor.trip.Timetable;
import org.fleetlang.solver.corridor.work.Crew;
import org.fleetlang.solver.corridor.work.Stint;
import org.fleetlang.solver.spi.Run;

/** What a plan saves against two baselines: each truck for itself, and all planned together but without platoons. */
final class Savings {
    private static final double TIME_SHARE = 0.04;
    private static final double MOVES_PER_TRUCK = 40;
    private static final double CENT = 0.005;

    private final Run run;
    private final Corridor corridor;
    private final Timetable selfish;
    private final Timetable alone;
    private final boolean simulated;
    private final boolean aloneIsOptimal;

    Savings(Corridor corridor, Run run, Crew crew, int width) {
        this.run = run;
        this.corridor = corridor;
        Corridor solo = corridor.withoutPlatoons();
        Stint stint = new Stint(
                run,
                Math.min(
                        TIME_SHARE * run.iterations(),
                        MOVES_PER_TRUCK * corridor.trucks().size()),
                TIME_SHARE);
        selfish = Queueing.simulate(solo, run::stopped);
        simulated = !run.stopped();
        double bound = FreeBound.total(FreeBound.of(solo));
        if (!corridor.hasPlatoons() || meets(selfish, bound)) {
            alone = selfish;
        } else {
            Search search = new Search(solo, List.of(), run, crew, width, timetable -> {});
            search.consider(selfish);
            if (!meets(search.best(), bound)) {
                search.anneal(stint, 1, bound);
            }
            alone = search.best();
        }
        aloneIsOptimal = meets(alone, bound);
    }

    private static boolean meets(Timetable timetable, double bound) {
        return timetable.complete() && timetable.cost() <= bound + CENT;
    }

    /** The better baseline, which is a plan for the corridor too. */
    Timetable baseline() {
        return alone;
    }

    /** Adds the sentences about the run's best plan. */
    void report() {
        double cost = run.bestCost();
        if (Double.isInfinite(cost) || corridor.trucks().size() < 2) {
            return;
        }
        double coordinated = corridor.hasPlatoons() ? alone.cost() : cost;
        if (corridor.hasPlatoons() && alone.complete()) {
            run.note(
                    aloneIsOptimal
                            ? "Platoons save " + saved(coordinated, cost) + ": the best plan without them costs "
                                    + money(coordinated) + "."
                            : "Platoons save at most " + saved(coordinated, cost)
                                    + ": a short search without them reached " + money(coordinated)
                                    + " (method alone searches longer).");
        }
        String lead = corridor.hasPlatoons() ? "Without platoons, coordination" : "Coordination";
        if (selfish.complete()) {
            run.note(lead + " saves " + (corridor.hasPlatoons() && !aloneIsOptimal ? "at least " : "")
                    + saved(selfish.cost(), coordinated)
                    + ": trucks that each plan for themselves and then queue would pay " + money(selfish.cost()) + ".");
        } else if (simulated) {
            run.note("If each truck planned for itself and then queued, " + Words.count(selfish.unfinished(), "truck")
                    + " could not finish within the rules.");
        }
    }

    private String saved(double before, double after) {
        double saved = Math.max(0, before - after);
        return money(saved) + (before > CENT ? " (" + Words.number(100 * saved / before, 1) + " %)" : "");
    }

    private String money(double amount) {
        return Words.money(amount, corridor.problem().currency());
    }
}
