package org.fleetlang.benchmarks.suite;

import java.util.Objects;
import org.fleetlang.model.Problem;
import org.fleetlang.model.check.DayTrace;
import org.fleetlang.model.check.PlanChecker;
import org.fleetlang.model.check.Verdict;
import org.fleetlang.model.plan.Plan;
import org.fleetlang.model.plan.Progress;
import org.jspecify.annotations.Nullable;

/**
 * What a trial gave, after the checker has replayed it.
 *
 * @param plan null unless it is a full plan that the checker accepts
 * @param outcome the plan's status, or why there is none
 */
public record Result(Trial trial, @Nullable Plan plan, String outcome, double seconds, double km) {
    /** Published costs are rounded to the cent. */
    public static final double ROUNDING = 0.00501;

    public static Result failed(Trial trial, String why) {
        return new Result(trial, null, why, Double.NaN, Double.NaN);
    }

    public static Result checked(Trial trial, Problem problem, Plan plan) {
        double seconds = plan.solver() == null ? Double.NaN : plan.solver().seconds();
        if (!plan.status().hasFullPlan()) {
            return new Result(trial, null, "no plan", seconds, Double.NaN);
        }
        Verdict verdict = new PlanChecker(problem).check(plan);
        if (!verdict.valid()) {
            return failed(trial, "BROKEN: " + verdict.violations().get(0).describe());
        }
        double km = verdict.days().stream()
                .flatMap(day -> day.steps().stream())
                .mapToDouble(DayTrace.Step::km)
                .sum();
        return new Result(trial, plan, plan.status().keyword(), seconds, km);
    }

    /** Whether a plan failed the checker or a run crashed, which no table should be trusted with. */
    public boolean broken() {
        return outcome.startsWith("BROKEN");
    }

    /** Infinity without a plan. */
    public double cost() {
        return plan == null || plan.cost() == null
                ? Double.POSITIVE_INFINITY
                : plan.cost().total();
    }

    /** Infinity without a bound. */
    public double gap() {
        return plan == null
                ? Double.POSITIVE_INFINITY
                : Objects.requireNonNullElse(plan.gap(), Double.POSITIVE_INFINITY);
    }

    public int vehicles() {
        return plan == null ? 0 : plan.vehicles().size();
    }

    public double firstPlanSeconds() {
        return secondsToReach(Double.MAX_VALUE);
    }

    /** When it first had a full plan that costs no more than this, or infinity. */
    public double secondsToReach(double cost) {
        if (plan == null || plan.solver() == null || cost() > cost + ROUNDING) {
            return Double.POSITIVE_INFINITY;
        }
        return plan.solver().history().stream()
                .filter(progress -> progress.cost() != null && progress.cost() <= cost + ROUNDING)
                .mapToDouble(Progress::seconds)
                .findFirst()
                .orElse(seconds);
    }
}
