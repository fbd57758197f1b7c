package org.fleetlang.ide.server.navigation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.SemanticTokenModifiers;
import org.eclipse.lsp4j.SemanticTokenTypes;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensLegend;
import org.fleetlang.ide.server.reading.Mark;
import org.fleetlang.ide.server.workspace.Document;

/** Semantic tokens: {@code home} is a property in a fleet and a name in {@code place home}. */
public final class Colours {
    private Colours() {}

    public static SemanticTokensLegend legend() {
        return new SemanticTokensLegend(
                Stream.of(Mark.Role.values()).map(Colours::type).distinct().toList(),
                List.of(SemanticTokenModifiers.Declaration));
    }

    public static SemanticTokens of(Document document) {
        List<String> types = legend().getTokenTypes();
        List<Integer> data = new ArrayList<>();
        Position last = new Position(0, 0);
        for (Mark mark : document.reading().marks()) {
            Position start = document.range(mark.token()).getStart();
            // Few editors take a token that spans lines.
            for (String piece : mark.token().text().lines().toList()) {
                if (!piece.isEmpty()) {
                    int down = start.getLine() - last.getLine();
                    int across = start.getCharacter() - (down == 0 ? last.getCharacter() : 0);
                    int modifiers = mark.role() == Mark.Role.DECLARED_NAME ? 1 : 0;
                    Collections.addAll(data, down, across, piece.length(), types.indexOf(type(mark.role())), modifiers);
                    last = start;
                }
                start = new Position(start.getLine() + 1, 0);
            }
        }
        return new SemanticTokens(data);
    }

    private static String type(Mark.Role role) {
        return switch (role) {
            case KEYWORD -> SemanticTokenTypes.Keyword;
            case PROPERTY -> SemanticTokenTypes.Property;
            case DECLARED_NAME, NAME -> SemanticTokenTypes.Variable;
            case CHOICE -> SemanticTokenTypes.EnumMember;
            case NUMBER -> SemanticTokenTypes.Number;
            case UNIT -> SemanticTokenTypes.Type;
            case FILE, TEXT -> SemanticTokenTypes.String;
            case COMMENT -> SemanticTokenTypes.Comment;
        };
    }
}
