package org.fleetlang.solver.drayage;

import java.util.List;
import org.fleetlang.model.Problem;
import org.fleetlang.model.plan.VehicleDay;
import org.fleetlang.solver.drayage.columns.BranchAndPrice;
import org.fleetlang.solver.drayage.columns.Reach;
import org.fleetlang.solver.drayage.greedy.Incumbent;
import org.fleetlang.solver.drayage.network.Days;
import org.fleetlang.solver.drayage.network.Duty;
import org.fleetlang.solver.drayage.network.Horizon;
import org.fleetlang.solver.drayage.network.Instance;
import org.fleetlang.solver.drayage.network.Lanes;
import org.fleetlang.solver.drayage.pricing.Pricer;
import org.fleetlang.solver.spi.Run;
import org.jspecify.annotations.Nullable;

/** Runs branch and price over a horizon, and again over a longer one where a plan or a proof needs that. */
final class Passes {
    /** A model's own end is used from the start if it is no further than so many steps. */
    private static final int SHORT_HORIZON = 600;
    /** A horizon is not stretched beyond so many steps just for a proof. */
    private static final int LONG_HORIZON = 1500;

    private static final int MOST_EXTENSIONS = 2;

    /**
     * The outcome over one horizon.
     *
     * @param ruledOut whether it is proved that the model has no full plan
     * @param covered whether the horizon was known to be long enough from the start
     */
    private record Pass(List<VehicleDay> days, boolean full, boolean ruledOut, boolean padded, boolean covered) {}

    private final Problem problem;
    private final Run run;
    private final @Nullable Lanes lanes;
    private final Horizon horizon;
    private final Proofs proofs;
    private double until;
    private long iterations;

    /** With no lanes, the whole model is searched. */
    Passes(Problem problem, Run run, @Nullable Lanes lanes) {
        this.problem = problem;
        this.run = run;
        this.lanes = lanes;
        horizon = new Horizon(problem, run.underway());
        proofs = new Proofs(horizon, run, lanes == null);
        until = horizon.steps(horizon.end()) <= SHORT_HORIZON ? horizon.end() : horizon.guess();
    }

    double until() {
        return until;
    }

    void search(List<VehicleDay> start) {
        if (run.stopped()) {
            return;
        }
        Pass pass = pass(start);
        boolean tooLate = !pass.full() && proofs.missesDueTimes(problem);
        for (int i = 0; i < MOST_EXTENSIONS && !pass.full() && !tooLate && mayExtend(); i++) {
            until = horizon.beyond(until);
            pass = pass(pass.days());
        }
        if (pass.full()) {
            prove(pass);
        } else {
            explain(pass, tooLate || pass.ruledOut());
        }
    }

    private boolean mayExtend() {
        return until < horizon.end() && !run.stopped(iterations);
    }

    private void prove(Pass pass) {
        double enough = Math.max(until, horizon.proved(run.bestCost()));
        boolean unproved = proofs.wanted() && !pass.padded() && !pass.covered();
        if (unproved && horizon.steps(enough) <= LONG_HORIZON && !run.stopped(iterations)) {
            until = enough;
            pass(pass.days());
        }
        proofs.explainWeakBound(until, pass.padded());
    }

    private void explain(Pass pass, boolean proved) {
        if (lanes != null) {
            run.note("Trucks were held to shortest paths; the default method may find a plan with detours.");
        } else if (proved || !run.stopped()) {
            new Shortfall(problem, run, until, pass.days()).report(proved);
        }
    }

    private Pass pass(List<VehicleDay> start) {
        Instance instance = new Instance(problem, run.underway(), until, lanes);
        boolean padded = instance.padded();
        try (Pricer pricer = new Pricer(instance, run.threads(), run::stopped)) {
            Days days = new Days(instance, start);
            List<Duty> earlier = days.earlierDuties();
            Incumbent incumbent = new Incumbent(instance, run, days::of, pricer);
            incumbent.startFrom(earlier);
            boolean covered = proofs.covers(until, padded);
            boolean proves = proofs.wanted() && !padded;
            Reach reach = covered || !proves ? Reach.HORIZON : Reach.beyond(instance, horizon);
            BranchAndPrice search = new BranchAndPrice(
                    instance, run, pricer, incumbent, earlier, reach, proves ? proofs::bound : bound -> {});
            iterations = search.search(iterations, Long.MAX_VALUE);
            return new Pass(
                    days.of(incumbent.duties()),
                    incumbent.full(),
                    search.infeasible() && proofs.rulesOut(problem, until, padded),
                    padded,
                    covered);
        }
    }
}
