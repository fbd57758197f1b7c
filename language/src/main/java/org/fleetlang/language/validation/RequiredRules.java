package org.fleetlang.language.validation;

import org.fleetlang.language.schema.Property;
import org.fleetlang.language.schema.Schema;
import org.fleetlang.language.schema.Type;
import org.fleetlang.language.source.Code;
import org.fleetlang.language.source.Report;
import org.fleetlang.language.source.Span;
import org.fleetlang.language.tree.Declaration;
import org.fleetlang.language.tree.Entry;
import org.fleetlang.language.tree.FleetModel;
import org.fleetlang.language.tree.Group;
import org.fleetlang.model.ProblemKind;

/** Every property without a default is given. */
final class RequiredRules {
    private RequiredRules() {}

    static void check(FleetModel model, Report report) {
        model.declarations().forEach(declaration -> check(declaration, model, report));
    }

    static void check(Declaration declaration, FleetModel model, Report report) {
        check(
                declaration.label(),
                declaration.span(),
                Schema.of(declaration.kind()).body(),
                declaration.body(),
                model,
                report);
    }

    private static void check(String owner, Span at, Type type, Group group, FleetModel model, Report report) {
        ProblemKind kind = model.problemKind();
        for (Property property : type.members()) {
            boolean applies = kind == null
                    ? property.problems().size() == ProblemKind.values().length
                    : property.problems().contains(kind);
            if (applies && property.isRequired() && group.lacks(property.key())) {
                report.error(
                        at,
                        Code.MISSING,
                        owner + " lacks " + property.key() + "; add it with "
                                + property.type().words());
            }
        }
        for (Entry entry : group.entries()) {
            Property property = entry.value() instanceof Group ? type.member(entry.key()) : null;
            if (property != null && entry.value() instanceof Group inner) {
                check(owner + ": " + entry.key(), entry.span(), property.type(), inner, model, report);
            }
        }
    }
}
