package org.fleetlang.solver.drayage;

import java.util.List;
import org.fleetlang.model.Problem;
import org.fleetlang.model.plan.VehicleDay;
import org.fleetlang.solver.Refusal;
import org.fleetlang.solver.drayage.columns.BranchAndPrice;
import org.fleetlang.solver.drayage.columns.Reach;
import org.fleetlang.solver.drayage.greedy.Incumbent;
import org.fleetlang.solver.drayage.network.Days;
import org.fleetlang.solver.drayage.network.Duty;
import org.fleetlang.solver.drayage.network.Horizon;
import org.fleetlang.solver.drayage.network.Instance;
import org.fleetlang.solver.drayage.network.ShortestLanes;
import org.fleetlang.solver.drayage.pricing.Pricer;
import org.fleetlang.solver.spi.Method;
import org.fleetlang.solver.spi.Run;

/** The default method and the shortest-path baseline: a greedy plan, then branch and price, over a horizon that grows as needed. */
final class Columns implements Method {
    /** A model's own end is used from the start if it is no further than so many steps. */
    private static final int SHORT_HORIZON = 600;
    /** A horizon is not stretched beyond so many steps just for a proof. */
    private static final int LONG_HORIZON = 1500;

    private static final int MOST_EXTENSIONS = 2;

    private final boolean shortestPaths;

    Columns(boolean shortestPaths) {
        this.shortestPaths = shortestPaths;
    }

    /** The outcome over one horizon. */
    private record Pass(
            List<VehicleDay> days,
            boolean full,
            boolean infeasible,
            boolean padded,
            boolean covered,
            long iterations) {}

    @Override
    public void solve(Problem problem, Run run) {
        Horizon horizon = new Horizon(problem, run.underway());
        Proofs proofs = new Proofs(horizon, run, !shortestPaths);
        double until = horizon.steps(horizon.end()) <= SHORT_HORIZON ? horizon.end() : horizon.guess();
        List<VehicleDay> start = shortestPaths ? run.start() : new Sketch(problem, run, horizon, until).draw();
        if (run.stopped()) {
            return;
        }
        try {
            search(problem, run, until, proofs, start);
        } catch (Refusal tooLarge) {
            if (!Double.isFinite(run.bestCost())) {
                throw tooLarge;
            }
            run.note("The search was cut short, since " + tooLarge.getMessage() + ".");
        }
    }

    private void search(Problem problem, Run run, double firstHorizon, Proofs proofs, List<VehicleDay> start) {
        Horizon horizon = new Horizon(problem, run.underway());
        double until = firstHorizon;
        Pass pass = pass(problem, run, until, proofs, new Pass(start, false, false, false, false, 0));
        boolean infeasible = !pass.full() && proofs.missesDueTimes(problem);
        for (int i = 0;
                i < MOST_EXTENSIONS
                        && !pass.full()
                        && !infeasible
                        && until < horizon.end()
                        && !run.stopped(pass.iterations());
                i++) {
            until = horizon.beyond(until);
            pass = pass(problem, run, until, proofs, pass);
        }
        double enough = Math.max(until, horizon.proved(run.bestCost()));
        if (proofs.wanted()
                && pass.full()
                && !pass.padded()
                && !pass.covered()
                && horizon.steps(enough) <= LONG_HORIZON
                && !run.stopped(pass.iterations())) {
            until = enough;
            pass = pass(problem, run, until, proofs, pass);
        }
        if (pass.full()) {
            proofs.explainWeakBound(until, pass.padded());
        } else if (infeasible || !run.stopped()) {
            new Shortfall(problem, run, until, pass.days())
                    .report(infeasible || (pass.infeasible() && proofs.rulesOut(problem, until, pass.padded())));
        }
    }

    private Pass pass(Problem problem, Run run, double until, Proofs proofs, Pass before) {
        Instance instance =
                new Instance(problem, run.underway(), until, shortestPaths ? new ShortestLanes(problem) : null);
        boolean padded = instance.padded();
        try (Pricer pricer = new Pricer(instance, run.threads(), run::stopped)) {
            Days days = new Days(instance, before.days());
            List<Duty> earlier = days.earlierDuties();
            Incumbent incumbent = new Incumbent(instance, run, days::of, pricer);
            incumbent.startFrom(earlier);
            boolean covered = proofs.covers(until, padded);
            boolean proves = proofs.wanted() && !padded;
            Reach reach = covered || !proves ? Reach.HORIZON : Reach.beyond(instance, new Horizon(problem, null));
            BranchAndPrice search = new BranchAndPrice(
                    instance, run, pricer, incumbent, earlier, reach, proves ? proofs::bound : bound -> {});
            long iterations = search.search(before.iterations(), Long.MAX_VALUE);
            return new Pass(
                    days.of(incumbent.duties()), incumbent.full(), search.infeasible(), padded, covered, iterations);
        }
    }
}
