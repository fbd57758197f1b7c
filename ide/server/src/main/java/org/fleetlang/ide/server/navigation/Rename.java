package org.fleetlang.ide.server.navigation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.fleetlang.compiler.Compilation;
import org.fleetlang.compiler.CompileOptions;
import org.fleetlang.compiler.Symbol;
import org.fleetlang.ide.server.workspace.Addresses;
import org.fleetlang.ide.server.workspace.Editor;
import org.fleetlang.ide.server.workspace.Importers;
import org.fleetlang.ide.server.workspace.View;
import org.fleetlang.language.schema.Namespace;
import org.fleetlang.language.source.Code;
import org.fleetlang.language.source.Location;
import org.fleetlang.language.tree.Names;

/** Renames a declaration in every model known to read it, or refuses where that cannot be done in full. */
public final class Rename {
    private Rename() {}

    public static PrepareRenameResult prepare(View view, Position position) {
        Symbol symbol = symbol(view, position);
        mentions(view, symbol, symbol.name());
        Range point = new Range(position, position);
        Location here = View.mentions(symbol)
                .filter(at -> Addresses.touches(at, view.document(), point))
                .findFirst()
                .orElseThrow();
        return new PrepareRenameResult(Addresses.range(here), symbol.name());
    }

    public static WorkspaceEdit to(View view, Position position, String typed) {
        String name = Names.read(typed.strip());
        if (name.isBlank() || name.chars().anyMatch(Character::isISOControl)) {
            throw Editor.refusal("A name may not be empty or hold a line break or tab.");
        }
        Map<String, List<TextEdit>> changes = new LinkedHashMap<>();
        for (Location at : mentions(view, symbol(view, position), name)) {
            changes.computeIfAbsent(view.snapshot().uri(at.file()), uri -> new ArrayList<>())
                    .add(new TextEdit(Addresses.range(at), Names.written(name)));
        }
        return new WorkspaceEdit(changes);
    }

    private static Symbol symbol(View view, Position position) {
        return view.symbolAt(position)
                .orElseThrow(() -> Editor.refusal("Put the cursor on a declared name to rename it."));
    }

    private static Set<Location> mentions(View view, Symbol symbol, String newName) {
        Set<Location> mentions = new LinkedHashSet<>();
        for (Compilation compilation : readers(view, symbol.location().file())) {
            requireWholeSyntax(compilation);
            Namespace namespace = Objects.requireNonNull(symbol.kind().namespace());
            if (!newName.equals(symbol.name())
                    && compilation.model().names(namespace).contains(newName)) {
                throw Editor.refusal(
                        "There already is a " + namespace.word() + " named " + Names.written(newName) + ".");
            }
            compilation.symbols().stream()
                    .filter(other -> other.location().equals(symbol.location()))
                    .flatMap(View::mentions)
                    .forEach(mentions::add);
        }
        for (Location at : mentions) {
            if (Addresses.isTable(at.file())) {
                throw Editor.refusal(Names.written(symbol.name()) + " is written in the table "
                        + at.file().getFileName() + ", line " + at.line()
                        + ". Tables are left to their own programs; rename it there and here by hand.");
            }
        }
        return mentions;
    }

    private static List<Compilation> readers(View view, Path file) {
        Stream<Compilation> others = Importers.of(Addresses.absolute(file), view.snapshot()).stream()
                .filter(root -> !root.equals(view.model().root()))
                .map(root -> view.snapshot().compile(root, CompileOptions.NONE));
        return Stream.concat(Stream.of(view.model().compilation()), others).toList();
    }

    private static void requireWholeSyntax(Compilation compilation) {
        compilation.diagnostics().stream()
                .filter(found -> found.code().equals(Code.SYNTAX.id()))
                .findFirst()
                .ifPresent(error -> {
                    throw Editor.refusal("Mend the syntax error in "
                            + error.location().file().getFileName() + ", line "
                            + error.location().line() + " first: it may hide a use of the name.");
                });
    }
}
