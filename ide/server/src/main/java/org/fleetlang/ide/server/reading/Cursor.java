package org.fleetlang.ide.server.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.fleetlang.ide.server.reading.Mark.Role;
import org.fleetlang.language.schema.Form;
import org.fleetlang.language.schema.Property;
import org.fleetlang.language.schema.Schema;
import org.fleetlang.language.syntax.Token;
import org.fleetlang.language.syntax.Token.Category;
import org.jspecify.annotations.Nullable;

/** Steps through tokens and marks them. Whatever is asked for at the end of the text is what completion offers. */
final class Cursor {
    private static final Token END = new Token(Category.INVALID, "", Integer.MAX_VALUE);
    private static final Set<String> OPENING_WORDS = Set.copyOf(Schema.openingWords());

    private final String text;
    private final List<Token> tokens;
    private final List<Mark> marks = new ArrayList<>();
    private final List<Expected> expected = new ArrayList<>();
    private int index;
    private boolean settled;

    Cursor(String text, List<Token> tokens) {
        this.text = text;
        this.tokens = tokens;
    }

    List<Mark> marks() {
        return marks;
    }

    List<Expected> expected() {
        return expected;
    }

    boolean atEnd() {
        return index >= tokens.size();
    }

    Token peek() {
        return ahead(0);
    }

    Token ahead(int steps) {
        return index + steps < tokens.size() ? tokens.get(index + steps) : END;
    }

    /** Where the last token that was taken ends. */
    int taken() {
        return index == 0 ? 0 : tokens.get(index - 1).end();
    }

    String textFrom(int start) {
        return start < taken() ? text.substring(start, taken()) : "";
    }

    Token take(Role role) {
        return take(role, null, null);
    }

    Token take(Role role, @Nullable Form form, @Nullable Property property) {
        Token token = tokens.get(index++);
        marks.add(new Mark(token, role, form, property));
        return token;
    }

    /** Passes over a token that fits nowhere, marked by its looks. */
    void skip() {
        switch (peek().category()) {
            case NUMBER, CLOCK -> take(Role.NUMBER);
            case UNIT -> take(Role.UNIT);
            case STRING -> take(Role.TEXT);
            case IDENTIFIER, KEYWORD -> take(Role.NAME);
            default -> index++;
        }
    }

    boolean symbol(String symbol) {
        boolean found = peek().is(symbol);
        index += found ? 1 : 0;
        return found;
    }

    /** Takes a word that may be left out. */
    boolean keyword(String word, @Nullable Property property) {
        allow(new Expected.Words(List.of(word), true));
        boolean found = peek().is(word);
        if (found) {
            take(Role.KEYWORD, null, property);
        }
        return found;
    }

    /** Takes a name. A keyword on the next line is more likely to start something new than to be the missing name. */
    boolean name(Role role, @Nullable Property property) {
        boolean found = atName() && !(startsLine() && (atOpeningWord() || Schema.isKey(peek().text())));
        if (found) {
            take(role, null, property);
        }
        return found;
    }

    boolean atName() {
        return peek().isWord() || peek().category() == Category.STRING || peek().category() == Category.UNIT;
    }

    boolean atNumber() {
        return peek().category() == Category.NUMBER || peek().category() == Category.CLOCK;
    }

    boolean atOpeningWord() {
        return OPENING_WORDS.contains(peek().text());
    }

    /** Whether a block that was never closed had best end here. */
    boolean atUnindentedDeclaration() {
        return atOpeningWord() && text.startsWith("\n", peek().offset() - 1);
    }

    boolean startsLine() {
        return !atEnd() && text.substring(taken(), peek().offset()).indexOf('\n') >= 0;
    }

    /** Notes something that may come here. */
    void allow(Expected option) {
        if (atEnd() && !settled) {
            expected.add(option);
        }
    }

    /** Notes that nothing but what has been allowed so far can come here. */
    void settle() {
        settled |= atEnd();
    }

    void require(Expected option) {
        allow(option);
        settle();
    }
}
