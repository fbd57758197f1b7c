package org.fleetlang.ide.server.workspace;

import com.google.common.base.Suppliers;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.fleetlang.ide.server.reading.Reading;
import org.fleetlang.language.source.TextSource;
import org.fleetlang.language.syntax.Token;

/** One version of a text that is open in the editor. */
public final class Document {
    private final String uri;
    private final int version;
    private final TextSource source;
    private final Supplier<Reading> reading;

    Document(String uri, int version, String text) {
        this.uri = uri;
        this.version = version;
        // The compiler would drop a byte-order mark, and then count the first line's columns unlike the editor.
        source = new TextSource(Addresses.file(uri), text.startsWith("\uFEFF") ? " " + text.substring(1) : text);
        reading = Suppliers.memoize(() -> Reading.of(source.text()));
    }

    public String uri() {
        return uri;
    }

    public int version() {
        return version;
    }

    public Path file() {
        return source.file();
    }

    public String text() {
        return source.text();
    }

    public Reading reading() {
        return reading.get();
    }

    /** A position past the end of its line, or of the text, means that end. */
    public int offset(Position position) {
        int offset = source.lineStart(Math.min(position.getLine(), text().length() + 1) + 1);
        for (int column = 0; column < position.getCharacter() && offset < text().length(); column++) {
            if (text().charAt(offset) == '\n' || text().charAt(offset) == '\r') {
                break;
            }
            offset++;
        }
        return offset;
    }

    public Range range(int start, int end) {
        return Addresses.range(source.locate(start, end));
    }

    public Range range(Token token) {
        return range(token.offset(), token.end());
    }

    Document changed(int newVersion, TextDocumentContentChangeEvent change) {
        Range range = change.getRange();
        return new Document(
                uri,
                newVersion,
                range == null
                        ? change.getText()
                        : text().substring(0, offset(range.getStart()))
                                + change.getText()
                                + text().substring(offset(range.getEnd())));
    }
}
