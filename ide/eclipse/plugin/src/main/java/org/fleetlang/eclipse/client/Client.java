package org.fleetlang.eclipse.client;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.ProgressParams;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.ShowDocumentParams;
import org.eclipse.lsp4j.ShowDocumentResult;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.WorkDoneProgressReport;
import org.eclipse.lsp4j.services.LanguageClient;
import org.fleetlang.eclipse.FleetPlugin;

/** What the server may tell or ask Eclipse. */
final class Client implements LanguageClient {
    private final List<OpenModel> models;
    private final Markers markers = new Markers();
    private final Map<String, Consumer<String>> progressListeners = new ConcurrentHashMap<>();

    Client(List<OpenModel> models) {
        this.models = models;
    }

    Runnable follow(String token, Consumer<String> listener) {
        progressListeners.put(token, listener);
        return () -> progressListeners.remove(token);
    }

    @Override
    public void publishDiagnostics(PublishDiagnosticsParams params) {
        Path file = Locations.file(params.getUri());
        OpenModel model = models.stream()
                .filter(open -> open.file().equals(file))
                .findFirst()
                .orElse(null);
        if (model == null) {
            markers.replace(file, params.getDiagnostics(), null);
        } else if (params.getVersion() == null || params.getVersion() == model.version()) {
            markers.replace(file, params.getDiagnostics(), model.document());
            model.checked(params.getDiagnostics());
        }
    }

    @Override
    public void notifyProgress(ProgressParams params) {
        Consumer<String> listener =
                progressListeners.get(String.valueOf(params.getToken().get()));
        if (listener != null && params.getValue().getLeft() instanceof WorkDoneProgressReport report) {
            listener.accept(report.getMessage());
        }
    }

    @Override
    public CompletableFuture<Void> refreshCodeLenses() {
        models.forEach(OpenModel::refresh);
        return CompletableFuture.allOf();
    }

    @Override
    public CompletableFuture<ShowDocumentResult> showDocument(ShowDocumentParams params) {
        FleetPlugin.inUi(() -> Locations.browse(Locations.file(params.getUri())));
        return CompletableFuture.completedFuture(new ShowDocumentResult(true));
    }

    @Override
    public void showMessage(MessageParams params) {
        FleetPlugin.tell(params.getMessage());
    }

    @Override
    public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams params) {
        showMessage(params);
        return CompletableFuture.completedFuture(null);
    }

    @Override
    public void logMessage(MessageParams params) {
        FleetPlugin.log().info(params.getMessage());
    }

    @Override
    public void telemetryEvent(Object event) {}
}
