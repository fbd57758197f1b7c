package org.fleetlang.solver.corridor.exact;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.fleetlang.solver.corridor.bound.FreeBound;
import org.fleetlang.solver.corridor.trip.Corridor;
import org.fleetlang.solver.corridor.trip.Timetable;
import org.fleetlang.solver.corridor.work.Stint;
import org.fleetlang.solver.mip.Backend;
import org.fleetlang.solver.mip.Program;
import org.fleetlang.solver.mip.SolveLimits;
import org.fleetlang.solver.spi.Run;

/**
 * Solves a corridor that is within {@link Scope}. Where no charge is ever worth interrupting, the paper's program is the
 * whole story. Elsewhere it only finds plans, and the proof comes from the split form, which starts with unlimited plugs
 * and gains the limit of each station that its solution overcrowds.
 */
public final class Exact {
    /** The split form has a row for every three trucks at a station. */
    private static final int MOST_SHARING_TRUCKS = 12;

    /** How the program is solved: whole, with the back end's own settings or the paper's, or decomposed. */
    public enum Approach {
        STANDARD,
        TUNED,
        BENDERS
    }

    private final Engine engine;
    private final Run run;
    private final Corridor corridor;
    private final List<FreeBound> free;
    private final Consumer<Timetable> listener;
    private final Set<Integer> crowded = new TreeSet<>();
    private Timetable best;

    /** Prepares to improve on a timetable, which may be incomplete, and to tell the listener of better ones. */
    public Exact(Approach approach, Run run, Timetable known, List<FreeBound> free, Consumer<Timetable> listener) {
        this.run = run;
        this.free = free;
        this.listener = listener;
        engine = approach == Approach.BENDERS ? new Benders() : new BranchAndCut(approach == Approach.TUNED);
        corridor = known.corridor();
        best = known;
    }

    /** Writes the paper's program, with time windows that lose no plan within a known cost. */
    public static void export(Corridor corridor, List<FreeBound> free, double knownCost, Backend backend) {
        try (Program program = backend.mip()) {
            Formulation.whole(Timetable.empty(corridor), new Horizons(corridor, free, knownCost))
                    .model
                    .load(program);
        }
    }

    /** Works for so many nodes or rounds in each solve, and a share of the time left in all. */
    public void solve(double steps, double shareOfTime) {
        Stint all = new Stint(run, steps, shareOfTime);
        boolean proved = horizons().proved();
        solveOnce(all);
        // A first plan narrows the horizons, which may be what a proof was waiting for.
        if (!proved && horizons().proved()) {
            solveOnce(all);
        }
    }

    private void solveOnce(Stint all) {
        if (!Scope.breaksMayPay(corridor)) {
            Horizons horizons = horizons();
            attempt(Formulation.whole(best, horizons), all, proofs(horizons));
            return;
        }
        Set<Integer> limited = new TreeSet<>();
        boolean solved = attemptSplit(limited, all.part(0.5));
        boolean tighter = solved && limited.addAll(crowded);
        if (!solved || tighter) {
            attempt(Formulation.whole(best, horizons()), all.part(solved ? 0.5 : 1), bound -> {});
        }
        while (tighter && corridor.trucks().size() <= MOST_SHARING_TRUCKS) {
            tighter = attemptSplit(limited, all) && limited.addAll(crowded);
        }
    }

    private boolean attemptSplit(Set<Integer> limited, Stint stint) {
        Horizons horizons = horizons();
        return stint.progress(0) < 1 && attempt(Formulation.split(best, horizons, limited), stint, proofs(horizons));
    }

    private boolean attempt(Formulation formulation, Stint stint, DoubleConsumer bounded) {
        crowded.clear();
        return stint.progress(0) < 1
                && engine.solve(new Engine.Job(
                        formulation.model, run, stint, cost(best), values -> read(formulation, values), bounded));
    }

    private void read(Formulation formulation, double[] values) {
        Formulation.Reading reading = formulation.read(values, run.backend(), SolveLimits.NONE);
        crowded.clear();
        crowded.addAll(reading.crowded());
        if (reading.timetable().complete() && reading.timetable().beats(best)) {
            best = reading.timetable();
            listener.accept(best);
        }
    }

    private DoubleConsumer proofs(Horizons horizons) {
        return bound -> {
            if (horizons.proved() && bound == Double.POSITIVE_INFINITY) {
                run.infeasible(
                        "the " + corridor.trucks().size()
                                + " trucks cannot all keep their time limits with the plugs and partners that there are, as the mixed-integer program proves");
            } else if (horizons.proved()) {
                run.bound(bound);
            }
        };
    }

    private Horizons horizons() {
        return new Horizons(corridor, free, cost(best));
    }

    private static double cost(Timetable timetable) {
        return timetable.complete() ? timetable.cost() : Double.POSITIVE_INFINITY;
    }
}
