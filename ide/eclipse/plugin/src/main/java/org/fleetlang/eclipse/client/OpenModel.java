package org.fleetlang.eclipse.client;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.fleetlang.eclipse.FleetPlugin;
import org.jspecify.annotations.Nullable;

/** A model that is open in an editor. Eclipse's document is the only copy that counts; the server gets it whole. */
public final class OpenModel {
    private static final int PATIENCE_SECONDS = 5;

    private final ServerConnection connection;
    private final Path file;
    private final IDocument document;
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private final IDocumentListener edits = new Typing();
    private volatile Snapshot latest;
    private volatile List<Diagnostic> diagnostics = List.of();
    private int editors;
    private @Nullable ServerProcess sentTo;
    private int sentVersion;

    private record Snapshot(int version, String text) {}

    OpenModel(ServerConnection connection, Path file, IDocument document) {
        this.connection = connection;
        this.file = file;
        this.document = document;
        this.latest = new Snapshot(1, document.get());
        document.addPrenotifiedDocumentListener(edits);
    }

    public Path file() {
        return file;
    }

    public IDocument document() {
        return document;
    }

    public TextDocumentIdentifier id() {
        return new TextDocumentIdentifier(file.toUri().toString());
    }

    public int version() {
        return latest.version();
    }

    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }

    /** The listener runs on the UI thread whenever the server has something new to say about this model. */
    public void addListener(Runnable listener) {
        listeners.add(listener);
    }

    public void removeListener(Runnable listener) {
        listeners.remove(listener);
    }

    /** Asks and waits a little. A server that is starting, busy or dead gives no answer. */
    public <T> Optional<T> ask(Function<TextDocumentService, CompletableFuture<T>> question) {
        try {
            return Optional.ofNullable(request(question).get(PATIENCE_SECONDS, TimeUnit.SECONDS));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return Optional.empty();
        } catch (ExecutionException | TimeoutException e) {
            return Optional.empty();
        }
    }

    /** Asks, and hands the answer to the UI thread unless the text has changed meanwhile. */
    public <T> void askThen(Function<TextDocumentService, CompletableFuture<T>> question, Consumer<T> action) {
        int asked = version();
        var unused = request(question)
                .thenAccept(answer -> FleetPlugin.inUi(() -> {
                    if (asked == version() && editors > 0) {
                        action.accept(answer);
                    }
                }));
    }

    public <T> CompletableFuture<T> request(Function<TextDocumentService, CompletableFuture<T>> question) {
        return connection.request(server -> question.apply(server.getTextDocumentService()));
    }

    void checked(List<Diagnostic> found) {
        diagnostics = List.copyOf(found);
        refresh();
    }

    void refresh() {
        FleetPlugin.inUi(() -> listeners.forEach(Runnable::run));
    }

    void retain() {
        editors++;
    }

    /** Returns whether the last editor has gone. */
    boolean release() {
        editors--;
        if (editors == 0) {
            document.removePrenotifiedDocumentListener(edits);
        }
        return editors == 0;
    }

    void sendText(ServerProcess target) {
        Snapshot snapshot = latest;
        TextDocumentService service = target.server().getTextDocumentService();
        if (!target.equals(sentTo)) {
            service.didOpen(new DidOpenTextDocumentParams(
                    new TextDocumentItem(id().getUri(), "fleet", snapshot.version(), snapshot.text())));
        } else if (sentVersion != snapshot.version()) {
            service.didChange(new DidChangeTextDocumentParams(
                    new VersionedTextDocumentIdentifier(id().getUri(), snapshot.version()),
                    List.of(new TextDocumentContentChangeEvent(snapshot.text()))));
        }
        sentTo = target;
        sentVersion = snapshot.version();
    }

    void sendClose(ServerProcess target) {
        if (target.equals(sentTo)) {
            target.server().getTextDocumentService().didClose(new DidCloseTextDocumentParams(id()));
        }
    }

    private final class Typing implements IDocumentListener {
        @Override
        public void documentAboutToBeChanged(DocumentEvent event) {}

        @Override
        public void documentChanged(DocumentEvent event) {
            latest = new Snapshot(latest.version() + 1, document.get());
            connection.synchronize();
        }
    }
}
