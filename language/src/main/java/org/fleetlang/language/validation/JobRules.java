package org.fleetlang.language.validation;

import org.fleetlang.language.schema.Kind;
import org.fleetlang.language.schema.Namespace;
import org.fleetlang.language.source.Code;
import org.fleetlang.language.source.Report;
import org.fleetlang.language.tree.Declaration;
import org.fleetlang.language.tree.FleetModel;
import org.fleetlang.language.tree.Group;
import org.fleetlang.language.tree.Value.Word;

/** Each job asks for something to be moved. */
final class JobRules {
    private JobRules() {}

    static void check(FleetModel model, Report report) {
        model.all(Namespace.JOB).forEach(job -> check(job, report));
    }

    static void check(Declaration job, Report report) {
        Group body = job.body();
        Word to = body.word("to");
        if (to != null && to.name().equals(body.name("from", ""))) {
            report.error(
                    to.span(),
                    Code.CONFLICT,
                    job.label() + " goes from " + to.text() + " to " + to.text() + "; name two places");
        }
        if (job.kind() == Kind.ORDER && body.lacks("pickup") && body.lacks("deliver")) {
            report.error(job.span(), Code.MISSING, job.label() + " has neither pickup nor deliver; add at least one");
        }
    }
}
