package org.fleetlang.language.validation;

import java.util.Arrays;
import java.util.List;
import org.fleetlang.language.schema.Kind;
import org.fleetlang.language.source.Code;
import org.fleetlang.language.source.Report;
import org.fleetlang.language.source.Spelling;
import org.fleetlang.language.tree.Declaration;
import org.fleetlang.language.tree.FleetModel;
import org.fleetlang.model.ProblemKind;

/** A model states one of the four problems, and has a fleet. */
final class ProblemRules {
    private ProblemRules() {}

    static void check(FleetModel model, Report report) {
        List<String> kinds =
                Arrays.stream(ProblemKind.values()).map(ProblemKind::keyword).toList();
        Declaration problem = model.first(Kind.PROBLEM);
        if (problem == null) {
            if (model.knowsAll(Kind.PROBLEM)) {
                report.error(
                        model.root().span(0, 0),
                        Code.MISSING,
                        "the model states no problem; add a line with problem and one of " + Spelling.oneOf(kinds));
            }
        } else if (model.problemKind() == null) {
            report.unknown(
                    problem.span(),
                    Code.UNKNOWN_WORD,
                    "unknown " + problem.label(),
                    problem.name(),
                    kinds,
                    "write " + Spelling.oneOf(kinds));
        } else if (model.all(Kind.FLEET).isEmpty() && model.knowsAll(Kind.FLEET)) {
            report.error(
                    problem.span(),
                    Code.MISSING,
                    "the model has no fleet; add one, as in fleet Trucks { vehicles 5 Tractor, home Depot }");
        }
    }
}
