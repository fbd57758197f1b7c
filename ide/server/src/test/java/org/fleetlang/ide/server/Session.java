package org.fleetlang.ide.server;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.ProgressParams;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkDoneProgressNotification;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.fleetlang.model.testing.Shared;

/** An editor's end of a real protocol connection to a server in this JVM. */
final class Session implements LanguageClient {
    private static final int PATIENCE_SECONDS = Integer.getInteger("fleet.patience", 120);

    final Queue<String> messages = new ConcurrentLinkedQueue<>();
    final Queue<WorkDoneProgressNotification> progress = new ConcurrentLinkedQueue<>();
    final LanguageServer server;

    private final Path folder;
    private final Map<String, PublishDiagnosticsParams> published = new ConcurrentHashMap<>();
    private final Map<String, String> texts = new HashMap<>();
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final Pipe up = Pipe.open();
    private final Pipe down = Pipe.open();
    private final Future<Void> serving;
    private int version;

    Session(Path folder) throws IOException {
        this.folder = folder;
        FleetLanguageServer real = FleetLanguageServer.create();
        var far = LSPLauncher.createServerLauncher(
                real, Channels.newInputStream(up.source()), Channels.newOutputStream(down.sink()), threads, null);
        real.connect(far.getRemoteProxy());
        var near = LSPLauncher.createClientLauncher(
                this, Channels.newInputStream(down.source()), Channels.newOutputStream(up.sink()), threads, null);
        serving = far.startListening();
        var unused = near.startListening();
        server = near.getRemoteProxy();
        InitializeParams params = new InitializeParams();
        params.setCapabilities(new ClientCapabilities());
        answer(server.initialize(params));
        server.initialized(new InitializedParams());
    }

    static String example(String name) throws IOException {
        return Files.readString(examples().stream()
                .filter(file -> file.endsWith(name + ".fleet"))
                .findFirst()
                .orElseThrow());
    }

    static List<Path> examples() throws IOException {
        try (Stream<Path> files = Files.walk(Shared.root().resolve("examples"))) {
            return files.filter(file -> file.toString().endsWith(".fleet")
                            && !Shared.root().relativize(file).toString().contains("target"))
                    .sorted()
                    .toList();
        }
    }

    static <T> T answer(CompletableFuture<T> request) {
        return request.orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS).join();
    }

    static void until(BooleanSupplier condition) {
        long limit = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
        while (!condition.getAsBoolean()) {
            if (System.nanoTime() - limit > 0) {
                throw new AssertionError("waited in vain");
            }
            LockSupport.parkNanos(2_000_000);
        }
    }

    TextDocumentService service() {
        return server.getTextDocumentService();
    }

    TextDocumentIdentifier id(String name) {
        return new TextDocumentIdentifier(folder.resolve(name).toUri().toString());
    }

    String text(String name) {
        return texts.get(name);
    }

    /** Opens or changes a document without saving it, and returns what the server then says about it. */
    List<Diagnostic> type(String name, String text) {
        String uri = id(name).getUri();
        if (texts.put(name, text) == null) {
            service().didOpen(new DidOpenTextDocumentParams(new TextDocumentItem(uri, "fleet", ++version, text)));
        } else {
            service()
                    .didChange(new DidChangeTextDocumentParams(
                            new VersionedTextDocumentIdentifier(uri, ++version),
                            List.of(new TextDocumentContentChangeEvent(text))));
        }
        until(() ->
                published.containsKey(uri) && Objects.equals(published.get(uri).getVersion(), version));
        return diagnostics(name);
    }

    List<Diagnostic> diagnostics(String name) {
        PublishDiagnosticsParams last = published.get(id(name).getUri());
        return last == null ? List.of() : last.getDiagnostics();
    }

    List<String> complaints(String name) {
        return diagnostics(name).stream()
                .map(found -> found.getMessage().getLeft())
                .toList();
    }

    /** The position just before the last character of the first such text. */
    Position at(String name, String text) {
        return position(text(name), text(name).indexOf(text) + text.length() - 1);
    }

    static Position position(String text, int offset) {
        String before = text.substring(0, offset);
        return new Position((int) before.chars().filter(c -> c == '\n').count(), offset - before.lastIndexOf('\n') - 1);
    }

    static String edited(String text, List<? extends TextEdit> edits) {
        List<? extends TextEdit> backwards = edits.stream()
                .sorted(Comparator.comparingInt(edit -> -new org.eclipse.xtext.ide.server.Document(0, text)
                        .getOffSet(edit.getRange().getStart())))
                .toList();
        return new org.eclipse.xtext.ide.server.Document(0, text)
                .applyChanges(backwards)
                .getContents();
    }

    CompletableFuture<JsonElement> command(String command, String name, Map<String, Object> more) {
        Map<String, Object> arguments = new HashMap<>(more);
        arguments.put("uri", id(name).getUri());
        ExecuteCommandParams params = new ExecuteCommandParams(command, List.of(arguments));
        params.setWorkDoneToken("work");
        return server.getWorkspaceService().executeCommand(params).thenApply(new Gson()::toJsonTree);
    }

    @Override
    public void publishDiagnostics(PublishDiagnosticsParams params) {
        published.put(params.getUri(), params);
    }

    @Override
    public void notifyProgress(ProgressParams params) {
        progress.add(params.getValue().getLeft());
    }

    @Override
    public void showMessage(MessageParams params) {
        messages.add(params.getMessage());
    }

    @Override
    public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams params) {
        throw new UnsupportedOperationException();
    }

    @Override
    public void logMessage(MessageParams params) {}

    @Override
    public void telemetryEvent(Object event) {}

    void close() throws IOException {
        answer(server.shutdown());
        up.sink().close();
        until(serving::isDone);
        down.sink().close();
        threads.shutdown();
    }
}
