package org.fleetlang.ide.server.workspace;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.fleetlang.compiler.Symbol;
import org.fleetlang.language.source.Location;

/** A document with the model that it belongs to: all that a question about it needs. */
public record View(Document document, Model model, Snapshot snapshot) {
    /** The named declaration whose name is written at the position. */
    public Optional<Symbol> symbolAt(Position position) {
        Range point = new Range(position, position);
        return model.symbols().stream()
                .filter(symbol -> symbol.kind().namespace() != null)
                .filter(symbol -> mentions(symbol).anyMatch(at -> Addresses.touches(at, document, point)))
                .findFirst();
    }

    /** Every place where a name is written, its declaration first. */
    public static Stream<Location> mentions(Symbol symbol) {
        return Stream.concat(Stream.of(symbol.location()), symbol.references().stream());
    }
}
