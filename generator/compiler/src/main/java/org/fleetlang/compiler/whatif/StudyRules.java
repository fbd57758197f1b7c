package org.fleetlang.compiler.whatif;

import java.util.HashSet;
import java.util.Set;
import org.fleetlang.language.source.Code;
import org.fleetlang.language.source.Report;
import org.fleetlang.language.tree.Assignment;
import org.fleetlang.language.tree.Declaration;
import org.fleetlang.language.tree.PropertyPath;
import org.fleetlang.language.tree.StudyText;
import org.fleetlang.language.tree.Value;
import org.fleetlang.model.Limits;
import org.fleetlang.model.text.Words;

/** A study varies each path once, over values that fit it, in no more runs than the limit. */
final class StudyRules {
    private StudyRules() {}

    static boolean accepts(StudyText study, Setter trial, Report report) {
        Declaration head = study.head();
        boolean sound = !study.variations().isEmpty();
        if (!sound && !head.body().damaged()) {
            report.error(
                    head.span(),
                    Code.MISSING,
                    head.label() + " varies nothing; add a line such as vary Tractor.battery { 300 kWh, 400 kWh }");
        }
        Set<String> paths = new HashSet<>();
        double runs = 1;
        for (StudyText.Variation axis : study.variations()) {
            PropertyPath path = axis.path();
            if (!paths.add(path.text())) {
                report.error(
                        path.span(),
                        Code.DUPLICATE,
                        head.label() + " varies " + path.text() + " twice; merge the two lists");
                sound = false;
            } else if (axis.values().isEmpty()) {
                report.error(
                        path.span(),
                        Code.MISSING,
                        head.label() + " gives " + path.text() + " no values; list some in the braces");
                sound = false;
            }
            for (Value value : axis.values()) {
                sound &= trial.accepts(new Assignment(path, value));
            }
            runs *= axis.values().size();
        }
        if (runs > Limits.STUDY_RUNS) {
            report.error(
                    head.span(),
                    Code.LIMIT,
                    head.label() + " has " + Words.number(runs, 0) + " runs, past the limit of " + Limits.STUDY_RUNS
                            + " study runs; vary fewer values");
            return false;
        }
        return sound;
    }
}
