package org.fleetlang.ide.server.workspace;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeLensWorkspaceCapabilities;
import org.eclipse.lsp4j.DefinitionCapabilities;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.ShowDocumentCapabilities;
import org.eclipse.lsp4j.ShowDocumentParams;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.WindowClientCapabilities;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.LanguageClient;
import org.jspecify.annotations.Nullable;

/** The program at the other end, and what it has said that it can do. */
public final class Editor {
    private volatile @Nullable LanguageClient client;
    private volatile Optional<ClientCapabilities> capabilities = Optional.empty();

    /** An answer of no, whose reason the editor shows to the user. */
    public static ResponseErrorException refusal(String reason) {
        return new ResponseErrorException(new ResponseError(ResponseErrorCode.RequestFailed, reason, null));
    }

    public void connect(LanguageClient connected) {
        client = connected;
    }

    public void introduce(@Nullable ClientCapabilities stated) {
        capabilities = Optional.ofNullable(stated);
    }

    public LanguageClient client() {
        return Objects.requireNonNull(client);
    }

    public void tell(MessageType type, String message) {
        client().showMessage(new MessageParams(type, message));
    }

    public boolean followsLinks() {
        return capabilities
                .map(ClientCapabilities::getTextDocument)
                .map(TextDocumentClientCapabilities::getDefinition)
                .map(DefinitionCapabilities::getLinkSupport)
                .orElse(false);
    }

    public boolean showsProgress() {
        return window().map(WindowClientCapabilities::getWorkDoneProgress).orElse(false);
    }

    public void refreshLenses() {
        if (capabilities
                .map(ClientCapabilities::getWorkspace)
                .map(WorkspaceClientCapabilities::getCodeLens)
                .map(CodeLensWorkspaceCapabilities::getRefreshSupport)
                .orElse(false)) {
            var unused = client().refreshCodeLenses();
        }
    }

    /** Opens a page in the user's browser, or else says where it is. */
    public void browse(Path page) {
        if (window().map(WindowClientCapabilities::getShowDocument)
                .map(ShowDocumentCapabilities::isSupport)
                .orElse(false)) {
            ShowDocumentParams params = new ShowDocumentParams(page.toUri().toString());
            params.setExternal(true);
            var unused = client().showDocument(params);
        } else {
            tell(MessageType.Info, "The report is " + page);
        }
    }

    private Optional<WindowClientCapabilities> window() {
        return capabilities.map(ClientCapabilities::getWindow);
    }
}
