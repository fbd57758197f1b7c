package org.fleetlang.ide.server.solving;

import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.eclipse.lsp4j.ProgressParams;
import org.eclipse.lsp4j.WorkDoneProgressBegin;
import org.eclipse.lsp4j.WorkDoneProgressCreateParams;
import org.eclipse.lsp4j.WorkDoneProgressEnd;
import org.eclipse.lsp4j.WorkDoneProgressNotification;
import org.eclipse.lsp4j.WorkDoneProgressReport;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.fleetlang.compiler.Compilation;
import org.fleetlang.ide.server.workspace.Editor;
import org.fleetlang.ide.server.workspace.Snapshot;
import org.fleetlang.language.source.Diagnostic;
import org.fleetlang.model.Configuration;
import org.fleetlang.model.check.PlanChecker;
import org.fleetlang.model.plan.Plan;
import org.fleetlang.model.plan.Progress;
import org.fleetlang.model.text.Words;
import org.fleetlang.solver.Planner;
import org.fleetlang.solver.Refusal;
import org.jspecify.annotations.Nullable;

/** One run of the planner, with its progress shown in the editor. */
final class Solve {
    private static final int REPORT_MILLIS = 400;
    private static final int PATIENCE_SECONDS = 5;

    private final Editor editor;
    private final Path root;
    private final Either<String, Integer> token;
    private final boolean tokenIsOurs;
    private final long startNanos = System.nanoTime();
    private volatile Progress latest = new Progress(0, null, null);
    private volatile boolean cancelled;
    private boolean reporting;

    Solve(Editor editor, Path root, @Nullable Either<String, Integer> token) {
        this.editor = editor;
        this.root = root;
        this.tokenIsOurs = token == null;
        this.token = token == null ? Either.forLeft(UUID.randomUUID().toString()) : token;
    }

    Path root() {
        return root;
    }

    Either<String, Integer> token() {
        return token;
    }

    /** Ends the search; the best plan so far is still the answer. */
    void cancel() {
        cancelled = true;
    }

    Outcome run(Arguments arguments, Snapshot snapshot) {
        Compilation compilation = snapshot.compile(root, arguments.variant());
        Configuration written = compilation.configuration();
        if (written == null) {
            throw Editor.refusal(firstError(compilation));
        }
        begin();
        try {
            Configuration configuration = arguments.options().applyTo(written);
            reportSoon(configuration.problem().currency());
            Plan plan = Planner.of(configuration)
                    .onProgress(progress -> latest = progress)
                    .cancelWhen(() -> cancelled)
                    .solve();
            return new Outcome(
                    startNanos,
                    arguments.variant(),
                    configuration,
                    plan,
                    new PlanChecker(configuration.problem()).check(plan.vehicles()));
        } catch (Refusal refusal) {
            throw Editor.refusal("Cannot solve: " + refusal.getMessage());
        } catch (OutOfMemoryError e) {
            throw Editor.refusal("The solver ran out of memory. Use fleet solve, and give Java more with -Xmx.");
        } finally {
            end();
        }
    }

    private static String firstError(Compilation compilation) {
        List<Diagnostic> errors =
                compilation.diagnostics().stream().filter(Diagnostic::isError).toList();
        Diagnostic first = errors.get(0);
        return "The model has " + Words.count(errors.size(), "error") + ". "
                + first.location().file().getFileName() + ", line "
                + first.location().line() + ": " + first.message();
    }

    private synchronized void begin() {
        reporting = !tokenIsOurs || (editor.showsProgress() && editorAcceptsToken());
        WorkDoneProgressBegin begin = new WorkDoneProgressBegin();
        begin.setTitle("Solving " + root.getFileName());
        begin.setCancellable(true);
        send(begin);
    }

    private boolean editorAcceptsToken() {
        return editor.client()
                .createProgress(new WorkDoneProgressCreateParams(token))
                .orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS)
                .handle((nothing, failure) -> failure == null)
                .join();
    }

    private synchronized void reportSoon(String currency) {
        if (reporting) {
            CompletableFuture.delayedExecutor(REPORT_MILLIS, TimeUnit.MILLISECONDS)
                    .execute(() -> {
                        WorkDoneProgressReport report = new WorkDoneProgressReport();
                        report.setMessage(describe(latest, currency));
                        send(report);
                        reportSoon(currency);
                    });
        }
    }

    private String describe(Progress progress, String currency) {
        Double cost = progress.cost();
        Double gap = progress.gap();
        return TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - startNanos) + " s, "
                + (cost == null ? "no full plan yet" : "best " + Words.money(cost, currency))
                + (gap == null ? "" : ", gap " + Words.percent(gap));
    }

    private synchronized void end() {
        send(new WorkDoneProgressEnd());
        reporting = false;
    }

    private synchronized void send(WorkDoneProgressNotification notification) {
        if (reporting) {
            editor.client().notifyProgress(new ProgressParams(token, Either.forLeft(notification)));
        }
    }
}
