package org.fleetlang.ide.server.workspace;

import com.google.common.collect.ImmutableMap;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;

/** The open documents as they stand right now, ahead of any check. */
public final class Documents {
    private final Map<Path, Document> open = new LinkedHashMap<>();

    public synchronized void open(TextDocumentItem item) {
        Document document = new Document(item.getUri(), item.getVersion(), item.getText());
        open.put(document.file(), document);
    }

    public synchronized void change(VersionedTextDocumentIdentifier id, List<TextDocumentContentChangeEvent> changes) {
        for (TextDocumentContentChangeEvent change : changes) {
            open.computeIfPresent(
                    Addresses.file(id.getUri()), (file, document) -> document.changed(id.getVersion(), change));
        }
    }

    public synchronized void close(String uri) {
        open.remove(Addresses.file(uri));
    }

    /** Edits worked out for an older text would damage the newer one. */
    public synchronized void requireCurrent(Document document) {
        if (!document.equals(open.get(document.file()))) {
            throw new ResponseErrorException(
                    new ResponseError(ResponseErrorCode.ContentModified, "The text has changed meanwhile.", null));
        }
    }

    public synchronized Snapshot snapshot() {
        return new Snapshot(ImmutableMap.copyOf(open));
    }
}
