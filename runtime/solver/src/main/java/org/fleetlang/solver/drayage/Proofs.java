package org.fleetlang.solver.drayage;

import java.util.List;
import org.fleetlang.model.Fleet;
import org.fleetlang.model.Limits;
import org.fleetlang.model.Load;
import org.fleetlang.model.Place;
import org.fleetlang.model.Problem;
import org.fleetlang.model.text.Words;
import org.fleetlang.solver.drayage.columns.BranchAndPrice;
import org.fleetlang.solver.drayage.network.Horizon;
import org.fleetlang.solver.drayage.network.Instance;
import org.fleetlang.solver.drayage.pricing.Pricer;
import org.fleetlang.solver.spi.Run;

/** Decides what a result on a finite time grid proves about the model as written. */
final class Proofs {
    private final Horizon horizon;
    private final Run run;
    private final boolean wholeModel;
    private final boolean wanted;
    private double highest = Double.NEGATIVE_INFINITY;

    /** Only a method that searches the whole model proves anything. */
    Proofs(Horizon horizon, Run run, boolean wholeModel) {
        this.horizon = horizon;
        this.run = run;
        this.wholeModel = wholeModel;
        wanted = wholeModel && run.underway() == null;
        if (wanted && !Double.isFinite(horizon.end())) {
            run.bound(horizon.leastCost());
        }
    }

    boolean wanted() {
        return wanted;
    }

    /** Whether a search up to a time is sure to see an optimal plan. */
    boolean covers(double until, boolean padded) {
        return wanted
                && !padded
                && horizon.steps(until) <= Limits.TIME_STEPS
                && (until >= horizon.end() || until >= horizon.proved(run.bestCost()));
    }

    /**
     * Whether a search up to a time that has no solution rules out a plan. When replanning, setbacks and the power of charges under
     * way are reckoned on the safe side, so that proves nothing.
     */
    boolean rulesOut(Problem problem, double until, boolean padded) {
        boolean exactStart = run.underway() == null
                || (problem.disruptions().setbacks().isEmpty()
                        && problem.places().stream().noneMatch(Place::hasGridCap));
        return wholeModel
                && exactStart
                && !padded
                && until >= horizon.end()
                && horizon.steps(until) <= Limits.TIME_STEPS;
    }

    /** Reports a bound that holds however long a plan lasts. */
    void bound(double value) {
        highest = Math.max(highest, value);
        run.bound(value);
    }

    /** Reports a bound on the plans that end by a time, if that is enough. */
    void bound(double value, double until, boolean padded) {
        if (covers(until, padded)) {
            bound(value);
        }
    }

    void explainWeakBound(double until, boolean padded) {
        if (wanted && padded) {
            run.note(
                    "A drive or a haul that takes no time was given one step, so no tight bound is proved; merge places that lie at the same spot to get one.");
        } else if (wanted && !covers(until, false) && highest == Double.NEGATIVE_INFINITY) {
            run.note("Plans were searched up to " + Words.clock(until)
                    + "; give every fleet a latest time to get a tight bound.");
        }
    }

    /**
     * Whether the hard due times alone rule out a plan, however long the day may last. That is so if the relaxation of their loads
     * has no solution even where a day may end with any drop.
     */
    boolean missesDueTimes(Problem problem) {
        List<Load> urgent = problem.loads().stream()
                .filter(load -> !load.optional()
                        && Double.isFinite(load.due())
                        && load.latenessPerHour() == null
                        && problem.rates().latenessPerHour() == null)
                .toList();
        double until = urgent.stream()
                .mapToDouble(load -> load.due() + load.handlingSeconds() + problem.stepSeconds())
                .max()
                .orElse(0);
        boolean cargoHelps =
                problem.fleets().stream().map(Fleet::vehicle).anyMatch(type -> type.kwhPerKm(1) < type.kwhPerKm(0));
        if (!wanted
                || Double.isFinite(horizon.end())
                || urgent.isEmpty()
                || cargoHelps
                || horizon.steps(until) > Limits.TIME_STEPS) {
            return false;
        }
        Instance instance =
                Instance.endingAnywhere(problem.toBuilder().loads(urgent).build(), until);
        try (Pricer pricer = new Pricer(instance, run.threads(), run::stopped)) {
            return !instance.padded() && BranchAndPrice.relaxationIsInfeasible(instance, run, pricer);
        }
    }
}
