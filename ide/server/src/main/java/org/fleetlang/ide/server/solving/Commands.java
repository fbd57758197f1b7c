package org.fleetlang.ide.server.solving;

import com.google.common.util.concurrent.ThreadFactoryBuilder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.fleetlang.compiler.CompileOptions;
import org.fleetlang.compiler.Templates;
import org.fleetlang.ide.server.workspace.Addresses;
import org.fleetlang.ide.server.workspace.Documents;
import org.fleetlang.ide.server.workspace.Editor;
import org.fleetlang.ide.server.workspace.Snapshot;
import org.fleetlang.model.ProblemKind;
import org.fleetlang.model.Subject;
import org.fleetlang.report.ReportFiles;
import org.jspecify.annotations.Nullable;

/** The server's commands. They run on threads of their own, on the texts as they stood when the command came. */
public final class Commands {
    static final String SOLVE = "fleet.solve";
    static final String REPORT = "fleet.report";
    private static final String CANCEL = "fleet.cancel";
    private static final String SCENARIOS = "fleet.scenarios";
    private static final String LOCATE = "fleet.locate";
    private static final String TEMPLATE = "fleet.template";

    public static final List<String> ALL = List.of(SOLVE, CANCEL, REPORT, SCENARIOS, LOCATE, TEMPLATE);

    private final Editor editor;
    private final Documents documents;
    private final Outcomes outcomes;
    private final Runnable afterSolve;
    private final Set<Solve> running = ConcurrentHashMap.newKeySet();
    private final ExecutorService threads = Executors.newCachedThreadPool(new ThreadFactoryBuilder()
            .setDaemon(true)
            .setNameFormat("Command-%d")
            .build());

    public Commands(Editor editor, Documents documents, Outcomes outcomes, Runnable afterSolve) {
        this.editor = editor;
        this.documents = documents;
        this.outcomes = outcomes;
        this.afterSolve = afterSolve;
    }

    public CompletableFuture<Object> execute(ExecuteCommandParams params) {
        Arguments arguments = Arguments.of(params);
        Snapshot snapshot = documents.snapshot();
        return switch (params.getCommand()) {
            case SOLVE -> solve(arguments, snapshot, params.getWorkDoneToken());
            case CANCEL -> CompletableFuture.completedFuture(cancelAll());
            case REPORT -> later(() -> report(arguments, arguments.root(snapshot)));
            case SCENARIOS ->
                later(() -> snapshot.compile(arguments.root(snapshot), CompileOptions.NONE)
                        .scenarios());
            case LOCATE -> later(() -> locate(arguments, snapshot));
            case TEMPLATE -> later(() -> template(arguments));
            default ->
                throw Editor.refusal(
                        "There is no command " + params.getCommand() + "; there are " + String.join(", ", ALL));
        };
    }

    public void cancel(Either<String, Integer> token) {
        running.stream().filter(solve -> solve.token().equals(token)).forEach(Solve::cancel);
    }

    /** Returns how many solves were running. */
    public int cancelAll() {
        List<Solve> solves = List.copyOf(running);
        solves.forEach(Solve::cancel);
        return solves.size();
    }

    private CompletableFuture<Object> later(Supplier<Object> work) {
        return CompletableFuture.supplyAsync(work, threads);
    }

    private CompletableFuture<Object> solve(
            Arguments arguments, Snapshot snapshot, @Nullable Either<String, Integer> token) {
        Path root = arguments.root(snapshot);
        running.stream().filter(earlier -> earlier.root().equals(root)).forEach(Solve::cancel);
        Solve solve = new Solve(editor, root, token);
        running.add(solve);
        CompletableFuture<Object> answer = later(() -> finish(solve, arguments, snapshot, token == null));
        // Also reached when the editor withdraws its request.
        var unused = answer.whenComplete((overview, failure) -> solve.cancel());
        return answer;
    }

    private Overview finish(Solve solve, Arguments arguments, Snapshot snapshot, boolean announce) {
        try {
            Outcome outcome = solve.run(arguments, snapshot);
            outcomes.keep(solve.root(), outcome);
            afterSolve.run();
            Overview overview = Overview.of(solve.root(), outcome);
            if (announce) {
                editor.tell(MessageType.Info, overview.title() + ": " + overview.headline() + ". " + overview.status());
            }
            return overview;
        } finally {
            running.remove(solve);
        }
    }

    private String report(Arguments arguments, Path root) {
        Outcome outcome = outcomes.last(root)
                .orElseThrow(() ->
                        Editor.refusal("Solve " + root.getFileName() + " first; the report shows its last plan."));
        String folderName = Objects.requireNonNullElse(arguments.folder(), outcome.folderName());
        Path folder = Addresses.sibling(root, folderName)
                .orElseThrow(() -> Editor.refusal(folderName + " cannot be the name of a folder."));
        try {
            ReportFiles.write(outcome.configuration(), outcome.plan(), folder);
        } catch (IOException e) {
            throw Editor.refusal(String.valueOf(e.getMessage()));
        }
        Path page = folder.resolve(ReportFiles.PAGE);
        editor.browse(page);
        return page.toUri().toString();
    }

    private static Location locate(Arguments arguments, Snapshot snapshot) {
        Subject subject = new Subject(
                Objects.toString(arguments.declaration(), ""), Objects.toString(arguments.name(), ""), null);
        return snapshot.location(
                snapshot.compile(arguments.root(snapshot), arguments.variant()).locate(subject));
    }

    private static String template(Arguments arguments) {
        return Stream.of(ProblemKind.values())
                .filter(kind -> kind.keyword().equals(arguments.problem()))
                .findFirst()
                .map(Templates::of)
                .orElseThrow(() -> Editor.refusal("The problem must be drayage, corridor, delivery or bookings."));
    }
}
