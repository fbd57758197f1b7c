package org.fleetlang.solver.drayage;

import java.util.List;
import org.fleetlang.model.Fleet;
import org.fleetlang.model.Problem;
import org.fleetlang.solver.Refusal;
import org.fleetlang.solver.drayage.greedy.Incumbent;
import org.fleetlang.solver.drayage.milp.Formulation;
import org.fleetlang.solver.drayage.network.Days;
import org.fleetlang.solver.drayage.network.Horizon;
import org.fleetlang.solver.drayage.network.Instance;
import org.fleetlang.solver.drayage.pricing.Pricer;
import org.fleetlang.solver.mip.Backend;
import org.fleetlang.solver.mip.Program;
import org.fleetlang.solver.mip.Solution;
import org.fleetlang.solver.mip.SolveLimits;
import org.fleetlang.solver.mip.Status;
import org.fleetlang.solver.spi.Exportable;
import org.fleetlang.solver.spi.Method;
import org.fleetlang.solver.spi.Run;
import org.jspecify.annotations.Nullable;

/** The compact model, handed whole to a MIP solver. An iteration is one node of its tree. */
final class Milp implements Method, Exportable {
    /** Left for reading the plan back. */
    private static final double SHARE_OF_TIME = 0.97;

    @Override
    public void solve(Problem problem, Run run) {
        Horizon horizon = new Horizon(problem, null);
        Proofs proofs = new Proofs(horizon, run, true);
        double until = Double.isFinite(horizon.end()) ? horizon.end() : horizon.guess();
        Instance instance = new Instance(problem, null, until, null);
        Solution solution = solve(instance, run);
        if (solution != null && solution.status() == Status.INFEASIBLE) {
            explain(
                    instance,
                    run,
                    until,
                    proofs.rulesOut(problem, until, instance.padded()) || proofs.missesDueTimes(problem));
        } else if (solution != null) {
            proofs.bound(solution.bound(), until, instance.padded());
            proofs.explainWeakBound(until, instance.padded());
        }
    }

    private static @Nullable Solution solve(Instance instance, Run run) {
        try (Program program = run.backend().mip()) {
            Formulation formulation = new Formulation(instance, program, false);
            if (!formulation.build(run::stopped)) {
                return null;
            }
            Solution solution = program.solve(SolveLimits.ofSeconds(SHARE_OF_TIME * run.secondsLeft())
                    .withGap(0.99 * run.gap())
                    .withNodes(run.iterations())
                    .withThreads(run.threads())
                    .withSeed(run.seed())
                    .withAbort(run::stopped)
                    .withFewCuts());
            if (solution.found()) {
                run.offer(new Days(instance, List.of()).of(formulation.duties(solution)));
            }
            return solution;
        }
    }

    /** Writes a greedy partial plan, and says what it lacks. */
    private static void explain(Instance instance, Run run, double until, boolean proved) {
        Days days = new Days(instance, List.of());
        try (Pricer pricer = new Pricer(instance, 1, run::stopped)) {
            Incumbent partial = new Incumbent(instance, run, days::of, pricer);
            partial.offerCompleted(List.of());
            new Shortfall(instance.problem(), run, until, days.of(partial.duties())).report(proved);
        }
    }

    @Override
    public void export(Problem problem, Backend backend) {
        for (Fleet fleet : problem.fleets()) {
            if (fleet.count() > 0 && !Double.isFinite(Horizon.endOf(problem, fleet))) {
                throw new Refusal("the MILP needs a last time step, but fleet " + fleet.name()
                        + " may work without end; give it a latest time");
            }
        }
        Instance instance = new Instance(problem, null, new Horizon(problem, null).end(), null);
        if (instance.padded()) {
            throw new Refusal(
                    "the MILP cannot hold a drive or a haul that takes no time; merge places that lie at the same spot");
        }
        try (Program program = backend.mip()) {
            new Formulation(instance, program, true).build(() -> false);
        }
    }
}
