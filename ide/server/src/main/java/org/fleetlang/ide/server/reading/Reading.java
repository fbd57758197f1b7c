package org.fleetlang.ide.server.reading;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.fleetlang.language.schema.Kind;
import org.fleetlang.language.syntax.Token;
import org.fleetlang.language.syntax.Tokens;
import org.fleetlang.language.tree.Names;

/**
 * Any text, read as well as it can be.
 *
 * @param marks in the order of the text, without punctuation
 * @param expected what could follow the end of the text
 */
public record Reading(List<Token> tokens, List<Mark> marks, List<Item> items, List<Expected> expected) {
    public static Reading of(String text) {
        List<Token> tokens = Tokens.of(text).stream()
                .filter(token -> token.category() != Token.Category.SPACE)
                .toList();
        Cursor cursor = new Cursor(
                text, tokens.stream().filter(token -> !token.isHidden()).toList());
        List<Item> items = new DeclarationReader(cursor).readAll();
        List<Mark> marks = new ArrayList<>(cursor.marks());
        tokens.stream()
                .filter(Token::isHidden)
                .forEach(comment -> marks.add(new Mark(comment, Mark.Role.COMMENT, null, null)));
        marks.sort(Comparator.comparingInt(mark -> mark.token().offset()));
        return new Reading(tokens, marks, items, cursor.expected());
    }

    /** The word under a cursor, or just before it. */
    public Optional<Mark> markAt(int offset) {
        return marks.stream()
                .filter(mark -> mark.token().offset() <= offset
                        && offset <= mark.token().end())
                .reduce((first, second) -> second);
    }

    /** Whether it is a model of its own, and not just a part for others to import. */
    public boolean declaresProblem() {
        return items.stream().anyMatch(item -> item.keyword().is(Kind.PROBLEM.keyword()));
    }

    /** The files that it imports, as written. */
    public List<String> imports() {
        return items.stream()
                .filter(item -> item.keyword().is(Kind.IMPORT.keyword()))
                .map(item -> Names.read(item.name()))
                .toList();
    }
}
