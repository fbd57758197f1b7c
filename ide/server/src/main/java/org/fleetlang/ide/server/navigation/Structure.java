package org.fleetlang.ide.server.navigation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeKind;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.fleetlang.ide.server.reading.Item;
import org.fleetlang.ide.server.workspace.Document;
import org.fleetlang.language.syntax.Token;
import org.fleetlang.language.tree.Names;

/** The outline and the folds of a document. */
public final class Structure {
    private Structure() {}

    public static List<Either<SymbolInformation, DocumentSymbol>> outline(Document document) {
        return document.reading().items().stream()
                .map(item -> Either.<SymbolInformation, DocumentSymbol>forRight(symbol(document, item)))
                .toList();
    }

    /** Blocks, which keep their closing line in view, and comments of several lines. */
    public static List<FoldingRange> folds(Document document) {
        List<FoldingRange> folds = new ArrayList<>();
        Deque<Integer> open = new ArrayDeque<>();
        FoldingRange comment = null;
        for (Token token : document.reading().tokens()) {
            Range range = document.range(token);
            int line = range.getStart().getLine();
            if (token.is("{")) {
                open.push(line);
            } else if (token.is("}") && !open.isEmpty()) {
                folds.add(new FoldingRange(open.pop(), Math.max(0, line - 1)));
            }
            if (!token.isHidden() || !startsLine(document, token, range)) {
                comment = null;
            } else if (comment != null && comment.getEndLine() == line - 1) {
                comment.setEndLine(range.getEnd().getLine());
            } else {
                comment = new FoldingRange(line, range.getEnd().getLine());
                comment.setKind(FoldingRangeKind.Comment);
                folds.add(comment);
            }
        }
        return folds.stream()
                .filter(fold -> fold.getEndLine() > fold.getStartLine())
                .toList();
    }

    private static boolean startsLine(Document document, Token token, Range range) {
        return document.text()
                .substring(token.offset() - range.getStart().getCharacter(), token.offset())
                .isBlank();
    }

    private static DocumentSymbol symbol(Document document, Item item) {
        String name = item.name().matches("\"[^\"]*\"") ? Names.read(item.name()) : item.name();
        String keyword = item.keyword().text();
        return new DocumentSymbol(
                name.isBlank() ? keyword : name,
                kind(keyword),
                document.range(item.keyword().offset(), item.end()),
                document.range(item.nameStart(), item.nameEnd()),
                name.isBlank() ? "" : keyword,
                item.children().stream().map(child -> symbol(document, child)).toList());
    }

    private static SymbolKind kind(String keyword) {
        return switch (keyword) {
            case "problem", "costs", "solver" -> SymbolKind.Module;
            case "vehicle" -> SymbolKind.Class;
            case "fleet", "route" -> SymbolKind.Array;
            case "place", "station", "charger", "road" -> SymbolKind.Object;
            case "tariff", "traffic" -> SymbolKind.Function;
            case "scenario", "study" -> SymbolKind.Namespace;
            default ->
                keyword.endsWith("s") || keyword.equals("import") || keyword.equals("travel")
                        ? SymbolKind.File
                        : SymbolKind.Event;
        };
    }
}
