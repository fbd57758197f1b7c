package org.fleetlang.compiler;

import org.fleetlang.language.schema.Kind;
import org.fleetlang.language.schema.Namespace;
import org.fleetlang.language.source.Span;
import org.fleetlang.language.tree.Declaration;
import org.fleetlang.language.tree.FleetModel;
import org.fleetlang.model.Subject;
import org.jspecify.annotations.Nullable;

/** Leads from a part of the compiled problem back to where it was written. */
record SourceMap(FleetModel model) {
    /** The property's value, else the declaration's name, else the problem's. */
    Span span(Subject subject) {
        Declaration declaration = find(subject);
        if (declaration == null) {
            Declaration problem = model.first(Kind.PROBLEM);
            return problem == null ? model.root().span(0, 0) : problem.span();
        }
        return subject.property() == null ? declaration.span() : declaration.spanOf(subject.property());
    }

    private @Nullable Declaration find(Subject subject) {
        Kind kind = Kind.named(subject.declaration());
        if (kind == null) {
            return null;
        }
        Namespace namespace = kind.namespace();
        String name = kind == Kind.ROUTE && subject.name().isEmpty()
                ? model.single(Kind.PROBLEM).name("along", "")
                : subject.name();
        return namespace == null ? model.first(kind) : model.find(namespace, name);
    }
}
