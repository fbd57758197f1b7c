package org.fleetlang.solver.drayage;

import java.util.List;
import org.fleetlang.model.Problem;
import org.fleetlang.solver.MethodSpec;
import org.fleetlang.solver.Refusal;
import org.fleetlang.solver.drayage.greedy.Incumbent;
import org.fleetlang.solver.drayage.network.Days;
import org.fleetlang.solver.drayage.network.Horizon;
import org.fleetlang.solver.drayage.network.Instance;
import org.fleetlang.solver.drayage.pricing.Pricer;
import org.fleetlang.solver.drayage.slblr.Coordinator;
import org.fleetlang.solver.spi.Method;
import org.fleetlang.solver.spi.Run;

/** The paper's method. An iteration is one truck's subproblem and one step of the multipliers. */
final class Slblr implements Method {
    static final List<MethodSpec.Parameter> PARAMETERS = List.of(
            new MethodSpec.Parameter(
                    "zeta", "the share of Polyak's step that the multipliers take", 0.9, 0.01, 0.999, false),
            new MethodSpec.Parameter(
                    "beta", "what the penalty is divided by once the trucks agree", 2, 1.001, 100, false),
            new MethodSpec.Parameter(
                    "growth",
                    "what the penalty is multiplied by after each round in which they do not",
                    1.05,
                    1,
                    10,
                    false));

    @Override
    public void solve(Problem problem, Run run) {
        Horizon horizon = new Horizon(problem, null);
        Proofs proofs = new Proofs(horizon, run, true);
        double until = Double.isFinite(horizon.end()) ? horizon.end() : horizon.guess();
        Instance instance = new Instance(problem, null, until, null);
        if (!instance.grids().isEmpty()) {
            throw Refusal.of(
                    "slblr",
                    "the grid cap of station "
                            + instance.placeName(instance.grids().get(0).place()));
        }
        boolean padded = instance.padded();
        Days days = new Days(instance, run.start());
        try (Pricer pricer = new Pricer(instance, run.threads(), run::stopped)) {
            Incumbent incumbent = new Incumbent(instance, run, days::of, pricer);
            incumbent.offerCompleted(List.of());
            new Coordinator(instance, run, pricer, incumbent, bound -> proofs.bound(bound, until, padded)).run();
            if (!incumbent.full() && !run.stopped()) {
                new Shortfall(problem, run, until, days.of(incumbent.duties())).report(false);
            }
        }
    }
}
