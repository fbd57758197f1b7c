package org.fleetlang.study.result;

import java.util.List;
import org.fleetlang.model.DistanceUnit;
import org.fleetlang.model.Problem;
import org.fleetlang.model.check.DayTrace;
import org.fleetlang.model.check.Verdict;
import org.fleetlang.model.plan.Cost;
import org.fleetlang.model.plan.Plan;
import org.fleetlang.model.plan.Status;
import org.fleetlang.solver.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * What one run gave.
 *
 * @param status null where the run could not be made; the note then says why
 * @param figures null without a full plan
 * @param planFile relative to the study's folder, or empty
 */
public record Row(
        int run, @Nullable Status status, @Nullable Figures figures, double seconds, String planFile, String note) {

    /** The totals of a full plan, with the distance in the model's unit. */
    public record Figures(
            double cost,
            String currency,
            @Nullable Double bound,
            int vehicles,
            double lateHours,
            int unserved,
            double distance,
            DistanceUnit distanceUnit,
            double chargedKwh) {

        /** The proved gap, as a share of the cost. */
        public @Nullable Double gap() {
            return bound == null ? null : Cost.gap(cost, bound);
        }
    }

    public static Row failed(int run, RuntimeException failure) {
        return new Row(run, null, null, 0, "", reasonFor(failure));
    }

    public static String reasonFor(RuntimeException failure) {
        return failure instanceof Refusal
                ? String.valueOf(failure.getMessage())
                : "a defect of Fleetlang stopped this run: " + failure;
    }

    /** The row of a plan, given the checker's verdict on it. */
    public static Row of(int run, Problem problem, Plan plan, Verdict verdict, String planFile) {
        double seconds = plan.solver() == null ? 0 : plan.solver().seconds();
        if (!plan.status().hasFullPlan()) {
            return new Row(
                    run,
                    plan.status(),
                    null,
                    seconds,
                    planFile,
                    plan.notes().stream().findFirst().orElse(""));
        }
        List<DayTrace.Step> steps =
                verdict.days().stream().flatMap(day -> day.steps().stream()).toList();
        Figures figures = new Figures(
                verdict.cost().total(),
                problem.currency(),
                plan.bound(),
                verdict.days().size(),
                verdict.delays().stream()
                                .mapToDouble(delay -> Math.max(0, delay.seconds()))
                                .sum()
                        / 3600,
                verdict.unserved().size(),
                problem.distanceUnit()
                        .fromKm(steps.stream().mapToDouble(DayTrace.Step::km).sum()),
                problem.distanceUnit(),
                steps.stream()
                        .mapToDouble(step -> Math.max(0, step.kwhAfter() - step.kwhBefore()))
                        .sum());
        return new Row(run, plan.status(), figures, seconds, planFile, "");
    }

    /** The plan's status, or "error". */
    public String outcome() {
        return status == null ? "error" : status.keyword();
    }
}
