package org.fleetlang.language.validation;

import java.util.Collection;
import java.util.function.ToDoubleFunction;
import org.fleetlang.language.schema.Kind;
import org.fleetlang.language.schema.Namespace;
import org.fleetlang.language.source.Code;
import org.fleetlang.language.source.Report;
import org.fleetlang.language.tree.Declaration;
import org.fleetlang.language.tree.FleetModel;
import org.fleetlang.language.tree.Value.Amount;
import org.fleetlang.model.Limits;
import org.fleetlang.model.text.Words;

/** The model stays within the {@link Limits}. */
final class LimitRules {
    private LimitRules() {}

    static void check(FleetModel model, Report report) {
        count(
                model.all(Kind.FLEET),
                fleet -> fleet.body().group("vehicles").number("count", 0),
                Limits.VEHICLES,
                "vehicles",
                report);
        count(model.all(Namespace.JOB), job -> job.body().number("containers", 1), Limits.JOBS, "jobs", report);
        count(model.all(Namespace.PLACE), place -> 1, Limits.PLACES, "places", report);
        checkSteps(model, report);
    }

    private static void count(
            Collection<Declaration> declarations,
            ToDoubleFunction<Declaration> size,
            int limit,
            String what,
            Report report) {
        double total = 0;
        for (Declaration declaration : declarations) {
            total += size.applyAsDouble(declaration);
            if (total > limit) {
                report.error(
                        declaration.span(),
                        Code.LIMIT,
                        declaration.label() + " takes the model to " + Words.number(total, 0) + " " + what
                                + ", past the limit of " + limit + " " + what + "; split the model");
                return;
            }
        }
    }

    private static void checkSteps(FleetModel model, Report report) {
        Amount step = model.single(Kind.PROBLEM).amount("step");
        if (step == null) {
            return;
        }
        double first = model.all(Kind.FLEET).stream()
                .mapToDouble(fleet -> fleet.body().window("depart").from())
                .min()
                .orElse(0);
        double last = model.all(Kind.FLEET).stream()
                .mapToDouble(fleet -> fleet.body().number("latest", 0))
                .max()
                .orElse(0);
        double steps = Math.ceil((last - first) / step.value());
        if (steps > Limits.TIME_STEPS) {
            report.error(
                    step.span(),
                    Code.LIMIT,
                    "a step of " + step.text() + " cuts the day into " + Words.number(steps, 0)
                            + " time steps, past the limit of " + Limits.TIME_STEPS
                            + " time steps; take a longer step");
        }
    }
}
