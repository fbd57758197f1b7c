package org.fleetlang.eclipse.client;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.jface.text.IDocument;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.WorkDoneProgressCancelParams;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.LanguageServer;
import org.fleetlang.eclipse.FleetPlugin;
import org.jspecify.annotations.Nullable;

/**
 * The way to the language server. It starts the server on first use and again when it dies. Everything is sent from
 * one thread, so that a request always follows the edits made before it and Eclipse never waits on a pipe.
 */
public final class ServerConnection {
    private static final int MOST_RESTARTS = 3;
    private static final Duration RESTART_WINDOW = Duration.ofMinutes(1);

    private final ExecutorService sender = Executors.newSingleThreadExecutor(ServerConnection::daemon);
    private final List<OpenModel> models = new CopyOnWriteArrayList<>();
    private final Client client = new Client(models);
    private final Deque<Instant> deaths = new ArrayDeque<>();
    private volatile @Nullable ServerProcess running;
    private volatile boolean stopped;

    /** Starts following a document. Editors that share a document share its model. Call on the UI thread. */
    public OpenModel open(Path file, IDocument document) {
        OpenModel model = models.stream()
                .filter(open -> open.file().equals(file))
                .findFirst()
                .orElseGet(() -> {
                    OpenModel added = new OpenModel(this, file, document);
                    models.add(added);
                    return added;
                });
        model.retain();
        revive();
        synchronize();
        return model;
    }

    public void close(OpenModel model) {
        if (model.release()) {
            models.remove(model);
            sender.execute(() -> {
                ServerProcess current = running;
                if (current != null) {
                    model.sendClose(current);
                }
            });
        }
    }

    public <T> CompletableFuture<T> request(Function<LanguageServer, CompletableFuture<T>> request) {
        Function<ServerProcess, CompletableFuture<T>> send = to -> to.whileAlive(request.apply(to.server()));
        return CompletableFuture.completedFuture(this)
                .thenComposeAsync(connection -> send.apply(connection.synchronizedServer()), sender);
    }

    /** Runs a command of the server, whose progress reports carry the token. */
    public CompletableFuture<JsonElement> execute(String command, Object argument, @Nullable String token) {
        revive();
        ExecuteCommandParams params = new ExecuteCommandParams(command, List.of(argument));
        if (token != null) {
            params.setWorkDoneToken(token);
        }
        return request(server -> server.getWorkspaceService().executeCommand(params))
                .thenApply(result -> new Gson().toJsonTree(result));
    }

    /** Passes the progress reports of a token to a listener until the returned action is run. */
    public Runnable follow(String token, Consumer<String> listener) {
        return client.follow(token, listener);
    }

    public void cancel(String token) {
        sender.execute(() -> {
            ServerProcess current = running;
            if (current != null) {
                current.server().cancelProgress(new WorkDoneProgressCancelParams(Either.forLeft(token)));
            }
        });
    }

    public List<String> tokenTypes() {
        ServerProcess current = running;
        return current == null ? List.of() : current.tokenTypes();
    }

    public void stop() {
        stopped = true;
        ServerProcess current = running;
        if (current != null) {
            current.process().destroy();
        }
    }

    /** The message of the failure behind the wrappers that futures put around it. */
    public static String reason(Throwable failure) {
        Throwable cause = failure.getCause();
        boolean wrapper = failure instanceof ExecutionException || failure instanceof CompletionException;
        return wrapper && cause != null ? reason(cause) : String.valueOf(failure.getMessage());
    }

    void synchronize() {
        var unused = CompletableFuture.runAsync(this::synchronizedServer, sender);
    }

    static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "Fleetlang client");
        thread.setDaemon(true);
        return thread;
    }

    /** Opening a model or running a command is worth another try after the server was given up. */
    private void revive() {
        sender.execute(() -> {
            if (givenUp()) {
                deaths.clear();
            }
        });
    }

    private boolean givenUp() {
        return deaths.size() > MOST_RESTARTS;
    }

    private ServerProcess synchronizedServer() {
        ServerProcess current = running;
        if (current == null) {
            current = start();
        }
        for (OpenModel model : models) {
            model.sendText(current);
        }
        return current;
    }

    private ServerProcess start() {
        if (stopped || givenUp()) {
            throw new IllegalStateException("The language server is not running; see " + ServerProcess.logFile());
        }
        try {
            ServerProcess started = new ServerProcess(client);
            running = started;
            var unused = started.process().onExit().thenAcceptAsync(this::died, sender);
            return started;
        } catch (IOException | InterruptedException e) {
            deaths.addAll(Collections.nCopies(MOST_RESTARTS + 1, Instant.now()));
            String message = "The language server could not be started: " + e.getMessage();
            FleetPlugin.log().error(message, e);
            FleetPlugin.tell(message);
            throw new IllegalStateException(message, e);
        }
    }

    private void died(Process process) {
        running = null;
        if (stopped) {
            return;
        }
        Instant now = Instant.now();
        deaths.removeIf(death -> death.isBefore(now.minus(RESTART_WINDOW)));
        deaths.add(now);
        String message = givenUp()
                ? "The language server keeps stopping. Your text is safe. Reopen the file to try again."
                : "The language server stopped and is being started again. Your text is safe.";
        FleetPlugin.log().warn(message + " Exit status " + process.exitValue() + "; see " + ServerProcess.logFile());
        FleetPlugin.tell(message);
        synchronize();
    }
}
