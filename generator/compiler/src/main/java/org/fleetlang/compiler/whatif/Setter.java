package org.fleetlang.compiler.whatif;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fleetlang.language.schema.Kind;
import org.fleetlang.language.source.Code;
import org.fleetlang.language.source.Report;
import org.fleetlang.language.source.Span;
import org.fleetlang.language.tree.Assignment;
import org.fleetlang.language.tree.Declaration;
import org.fleetlang.language.tree.FleetModel;
import org.fleetlang.language.tree.Group;
import org.fleetlang.language.tree.Names;
import org.fleetlang.language.tree.Use;
import org.fleetlang.language.validation.PropertyCheck;

/** Carries out assignments on a model's declarations. */
final class Setter {
    private final FleetModel model;
    private final Report report;
    private final PathResolver paths;
    private final PropertyCheck check;
    private final Map<Span, Declaration> changed = new HashMap<>();
    /** Costs and solver, where the model has none. */
    private final Map<Kind, Declaration> added = new EnumMap<>(Kind.class);

    Setter(FleetModel model, List<Use> uses, Report report) {
        this.model = model;
        this.report = report;
        paths = new PathResolver(model, uses, report);
        check = new PropertyCheck(model, report, uses, true);
    }

    /** Whether the assignment would work. It changes nothing. */
    boolean accepts(Assignment assignment) {
        return carryOut(assignment, false);
    }

    void apply(Assignment assignment) {
        carryOut(assignment, true);
    }

    List<Declaration> result() {
        return Stream.concat(
                        model.declarations().stream().map(it -> changed.getOrDefault(it.span(), it)),
                        added.values().stream())
                .toList();
    }

    private boolean carryOut(Assignment assignment, boolean keep) {
        Target target = paths.resolve(assignment.path());
        Edit edit = target == null ? null : Edit.of(target, assignment, check, report);
        if (target == null || edit == null) {
            return false;
        }
        boolean undeclared = model.all(target.kind()).isEmpty();
        boolean found = false;
        for (Declaration owner : target.owners()) {
            Declaration current =
                    undeclared ? added.getOrDefault(owner.kind(), owner) : changed.getOrDefault(owner.span(), owner);
            Group body = edit.applyTo(current.body());
            found |= body != null;
            if (found && !keep) {
                break;
            } else if (body != null && undeclared) {
                added.put(owner.kind(), current.with(body));
            } else if (body != null) {
                changed.put(owner.span(), current.with(body));
            }
        }
        if (!found && target.owners().stream().noneMatch(owner -> owner.body().damaged())) {
            String part =
                    target.keys().get(0).name() + (target.part() == null ? "" : " " + Names.written(target.part()));
            report.error(
                    assignment.path().span(),
                    Code.UNKNOWN_NAME,
                    assignment.path().text() + " changes nothing, as there is no such " + part + "; check the path");
        }
        return found;
    }
}
