package org.fleetlang.ide.server.solving;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import org.fleetlang.compiler.Compilation;
import org.fleetlang.ide.server.workspace.Model;
import org.fleetlang.language.source.Diagnostic;
import org.fleetlang.language.source.Severity;

/** The last plan of each model. It is shown in the text for as long as the text still means the same problem. */
public final class Outcomes {
    private final Map<Path, Outcome> last = new HashMap<>();
    private final Map<Model, Optional<Shown>> shown = new WeakHashMap<>();

    /** An outcome, and the compilation that says where its subjects stand now. */
    record Shown(Outcome outcome, Compilation compilation) {}

    /** A solve that was overtaken by a later one may still finish after it. */
    synchronized void keep(Path root, Outcome outcome) {
        last.merge(root, outcome, (kept, added) -> kept.startNanos() - added.startNanos() > 0 ? kept : added);
        shown.clear();
    }

    synchronized Optional<Outcome> last(Path root) {
        return Optional.ofNullable(last.get(root));
    }

    synchronized Optional<Shown> shownIn(Model model) {
        return shown.computeIfAbsent(model, key -> last(model.root()).flatMap(outcome -> ifStillTrue(outcome, model)));
    }

    public List<Diagnostic> warnings(Model model) {
        return shownIn(model).stream()
                .flatMap(it -> it.outcome().warnings().stream()
                        .map(remark -> it.compilation()
                                .diagnostic(
                                        remark.subject(),
                                        Severity.WARNING,
                                        remark.code(),
                                        inScenario(it.outcome()) + remark.text())))
                .toList();
    }

    private static String inScenario(Outcome outcome) {
        String scenario = outcome.variant().scenario();
        return scenario == null ? "" : "In scenario " + scenario + ": ";
    }

    private static Optional<Shown> ifStillTrue(Outcome outcome, Model model) {
        Compilation now = outcome.variant().scenario() == null
                ? model.compilation()
                : model.compilation().with(outcome.variant());
        return Optional.ofNullable(now.configuration())
                .filter(configuration ->
                        configuration.problem().equals(outcome.configuration().problem()))
                .map(same -> new Shown(outcome, now));
    }
}
