package org.fleetlang.language.validation;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Set;
import org.fleetlang.language.schema.Type.Profile;
import org.fleetlang.language.source.Code;
import org.fleetlang.language.source.Fix;
import org.fleetlang.language.source.Report;
import org.fleetlang.language.tree.Value.Amount;
import org.fleetlang.language.tree.Value.Steps;
import org.fleetlang.language.units.Dimension;
import org.fleetlang.model.Curve;

/** Checks that a curve gives exactly one value everywhere. */
final class CurveCheck {
    private CurveCheck() {}

    static boolean accepts(String subject, Profile type, Steps curve, AmountCheck amounts, Report report) {
        boolean sound = true;
        Set<Double> starts = new HashSet<>();
        for (Steps.Step step : curve.steps()) {
            sound &= amounts.accepts(subject, type.measure(), step.value());
            sound &= amounts.accepts(subject + ": a step's start", type.start(), step.start())
                    && startsWell(subject, type, step.start(), starts, report);
        }
        if (sound && type.over() == Dimension.SHARE && !starts.contains(0.0)) {
            Amount first = Collections.min(
                            curve.steps(),
                            Comparator.comparingDouble(step -> step.start().value()))
                    .start();
            report.error(
                    first.span(),
                    Code.WRONG_VALUE,
                    subject + " is undefined below " + first.text() + "; start the curve from 0 %",
                    Fix.replace(first.span(), "0 %"));
            return false;
        }
        return sound;
    }

    private static boolean startsWell(String subject, Profile type, Amount start, Set<Double> starts, Report report) {
        if (type.over() == Dimension.TIME && start.value() >= Curve.DAY) {
            report.error(
                    start.span(),
                    Code.OUT_OF_RANGE,
                    subject + " has a step from " + start.text()
                            + ", but the curve repeats daily; start each step before 24:00");
            return false;
        }
        if (!starts.add(start.value())) {
            report.error(
                    start.span(), Code.DUPLICATE, subject + " has two steps from " + start.text() + "; remove one");
            return false;
        }
        return true;
    }
}
