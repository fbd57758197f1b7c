package org.fleetlang.ide.server.workspace;

import com.google.common.collect.Iterables;
import com.google.common.collect.Sets;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.fleetlang.language.source.Diagnostic;
import org.jspecify.annotations.Nullable;

/** Sends each file its diagnostics, from whichever models read it, and takes back those that are gone. */
public final class Publisher {
    private final Editor editor;
    private final Function<Model, List<Diagnostic>> planWarnings;
    private Map<String, Sent> sent = Map.of();

    /** An open document hears after every edit, and whenever its model was compiled again, even if nothing is new. */
    private record Sent(
            @Nullable Document document, @Nullable Model model, Set<Diagnostic> diagnostics) {}

    public Publisher(Editor editor, Function<Model, List<Diagnostic>> planWarnings) {
        this.editor = editor;
        this.planWarnings = planWarnings;
    }

    public static org.eclipse.lsp4j.Diagnostic toProtocol(Diagnostic diagnostic) {
        DiagnosticSeverity severity = diagnostic.isError() ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning;
        return new org.eclipse.lsp4j.Diagnostic(
                Addresses.range(diagnostic.location()), diagnostic.message(), severity, "fleet", diagnostic.code());
    }

    public synchronized void publish(Workspace workspace) {
        Map<String, Sent> due = collect(workspace.state());
        for (String uri : Sets.difference(sent.keySet(), due.keySet())) {
            editor.client().publishDiagnostics(new PublishDiagnosticsParams(uri, List.of()));
        }
        due.forEach((uri, news) -> {
            if (!news.equals(sent.get(uri))) {
                editor.client()
                        .publishDiagnostics(new PublishDiagnosticsParams(
                                uri,
                                news.diagnostics().stream()
                                        .map(Publisher::toProtocol)
                                        .distinct()
                                        .toList(),
                                news.document() == null ? null : news.document().version()));
            }
        });
        sent = due;
    }

    private Map<String, Sent> collect(Workspace.State state) {
        Map<String, Sent> due = new LinkedHashMap<>();
        state.snapshot()
                .open()
                .forEach((file, document) -> due.put(
                        document.uri(), new Sent(document, state.owners().get(file), new LinkedHashSet<>())));
        for (Model model : state.models().values()) {
            for (Diagnostic diagnostic :
                    Iterables.concat(model.compilation().diagnostics(), planWarnings.apply(model))) {
                String uri = state.snapshot().uri(diagnostic.location().file());
                due.computeIfAbsent(uri, key -> new Sent(null, null, new LinkedHashSet<>()))
                        .diagnostics()
                        .add(diagnostic);
            }
        }
        return due;
    }
}
