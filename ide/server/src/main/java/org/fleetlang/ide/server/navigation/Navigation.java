package org.fleetlang.ide.server.navigation;

import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.fleetlang.ide.server.reading.Mark;
import org.fleetlang.ide.server.workspace.Addresses;
import org.fleetlang.ide.server.workspace.View;
import org.fleetlang.language.syntax.Token;
import org.fleetlang.language.tree.Names;

/** Leads from a name to its declaration and its uses, and from a file's name to the file. */
public final class Navigation {
    private Navigation() {}

    public static Either<List<? extends Location>, List<? extends LocationLink>> definition(
            View view, Position position, boolean asLinks) {
        Optional<Mark> mark = view.document().reading().markAt(view.document().offset(position));
        Optional<Location> target = mark.flatMap(word -> word.role() == Mark.Role.FILE
                ? file(view, word.token())
                : view.symbolAt(position).map(symbol -> view.snapshot().location(symbol.location())));
        if (!asLinks) {
            return Either.forLeft(target.stream().toList());
        }
        return Either.forRight(target.stream()
                .map(at -> new LocationLink(
                        at.getUri(),
                        at.getRange(),
                        at.getRange(),
                        view.document().range(mark.orElseThrow().token())))
                .toList());
    }

    public static List<Location> references(View view, Position position, boolean withDeclaration) {
        return view.symbolAt(position).stream()
                .flatMap(View::mentions)
                .skip(withDeclaration ? 0 : 1)
                .map(view.snapshot()::location)
                .toList();
    }

    public static List<DocumentHighlight> highlights(View view, Position position) {
        return view.symbolAt(position).stream()
                .flatMap(View::mentions)
                .filter(at -> Addresses.isIn(at, view.document()))
                .map(at -> new DocumentHighlight(Addresses.range(at)))
                .toList();
    }

    private static Optional<Location> file(View view, Token name) {
        return Addresses.sibling(view.document().file(), Names.read(name.text()))
                .filter(Files::isRegularFile)
                .map(file ->
                        new Location(view.snapshot().uri(file), new Range(new Position(0, 0), new Position(0, 0))));
    }
}
