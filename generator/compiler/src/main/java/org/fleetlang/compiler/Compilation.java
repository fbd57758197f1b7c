package org.fleetlang.compiler;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fleetlang.language.schema.Namespace;
import org.fleetlang.language.source.Diagnostic;
import org.fleetlang.language.source.Location;
import org.fleetlang.language.source.Severity;
import org.fleetlang.language.source.Span;
import org.fleetlang.language.tree.Declaration;
import org.fleetlang.language.tree.FleetModel;
import org.fleetlang.language.tree.Use;
import org.fleetlang.model.Configuration;
import org.fleetlang.model.Subject;
import org.jspecify.annotations.Nullable;

/** The outcome of compiling a model. Immutable, and safe to share between threads. */
public final class Compilation {
    private final CheckedModel source;
    private final @Nullable Configuration configuration;
    private final List<Diagnostic> diagnostics;
    private final SourceMap sourceMap;

    Compilation(
            CheckedModel source,
            @Nullable Configuration configuration,
            List<Diagnostic> diagnostics,
            SourceMap sourceMap) {
        this.source = source;
        this.configuration = configuration;
        this.diagnostics = diagnostics;
        this.sourceMap = sourceMap;
    }

    /** Null exactly if there are errors. */
    public @Nullable Configuration configuration() {
        return hasErrors() ? null : configuration;
    }

    /** Null unless {@link #provedInfeasible()}; for those who look for a change that would give it a plan. */
    public @Nullable Configuration infeasibleConfiguration() {
        return hasErrors() ? configuration : null;
    }

    /** Errors and warnings, file by file in the order of the text. */
    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }

    public boolean hasErrors() {
        return diagnostics.stream().anyMatch(Diagnostic::isError);
    }

    /** Whether the model is sound, and its only errors are proofs that it has no plan. */
    public boolean provedInfeasible() {
        return infeasibleConfiguration() != null;
    }

    /** Every file that the model reads, itself and missing ones included, as absolute paths. */
    public List<Path> inputs() {
        return source.loaded().inputs();
    }

    public List<String> scenarios() {
        return List.copyOf(source.loaded().model().names(Namespace.SCENARIO));
    }

    /** Those that have no error. */
    public List<Study> studies() {
        return source.whatIf().studies().stream()
                .map(study -> new Study(
                        study.head().name(),
                        study.variations().stream()
                                .map(axis -> new Study.Axis(axis.path().text(), axis.texts()))
                                .toList()))
                .toList();
    }

    /** The same model under other options, in place of this one's. No file is read or parsed again. */
    public Compilation with(CompileOptions options) {
        return source.compile(options);
    }

    /** Where a part of the problem was written: its property's value, else its name, else the problem's. */
    public Location locate(Subject subject) {
        return sourceMap.span(subject).location();
    }

    /** A message of the caller's own about a part of the problem, such as a job that a plan leaves unserved. */
    public Diagnostic diagnostic(Subject subject, Severity severity, String code, String message) {
        return Diagnostic.at(sourceMap.span(subject), severity, code, message, List.of());
    }

    /** The declarations as written, also where there are errors. Wrong values are invalid in it. */
    public FleetModel model() {
        return source.loaded().model();
    }

    /** Every declaration with the references to it, also where there are errors. Worked out on each call. */
    public List<Symbol> symbols() {
        Map<Span, Set<Location>> references = new HashMap<>();
        for (Use use : source.uses()) {
            Declaration target = model().find(use.namespace(), use.word().name());
            if (target != null) {
                references
                        .computeIfAbsent(target.span(), span -> new LinkedHashSet<>())
                        .add(use.word().span().location());
            }
        }
        return model().declarations().stream()
                .map(it -> new Symbol(
                        it.kind(),
                        it.name(),
                        it.span().location(),
                        it.body().span().location(),
                        List.copyOf(references.getOrDefault(it.span(), Set.of()))))
                .toList();
    }
}
