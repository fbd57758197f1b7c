package org.fleetlang.language.syntax;

import java.util.ArrayList;
import java.util.List;
import org.antlr.runtime.ANTLRStringStream;
import org.antlr.runtime.CommonToken;
import org.fleetlang.language.syntax.Token.Category;
import org.jspecify.annotations.Nullable;

/** Splits any text into tokens, as the parser sees them. */
public final class Tokens {
    private final FleetLexer lexer;
    private final String text;

    Tokens(String text) {
        this.text = text;
        lexer = new FleetLexer(new ANTLRStringStream(text));
    }

    /** All tokens, white space and comments included; joined, they give the text again. */
    public static List<Token> of(String text) {
        Tokens tokens = new Tokens(text);
        List<Token> all = new ArrayList<>();
        for (Token token = tokens.next(); token != null; token = tokens.next()) {
            all.add(token);
        }
        return all;
    }

    static List<Token> visible(String text) {
        return of(text).stream().filter(token -> !token.isHidden()).toList();
    }

    /** Null at the end. */
    @Nullable
    Token next() {
        int start = lexer.getCharIndex();
        if (start >= text.length() || !(lexer.nextToken() instanceof CommonToken token)) {
            return null;
        }
        return new Token(
                category(token.getType(), text.charAt(start)),
                text.substring(start, Math.min(text.length(), lexer.getCharIndex())),
                start);
    }

    private static Category category(int type, char first) {
        return switch (type) {
            case FleetLexer.RULE_ID -> Category.IDENTIFIER;
            case FleetLexer.RULE_STRING -> Category.STRING;
            case FleetLexer.RULE_NUMBER -> Category.NUMBER;
            case FleetLexer.RULE_CLOCK -> Category.CLOCK;
            case FleetLexer.RULE_UNIT -> Category.UNIT;
            case FleetLexer.RULE_ML_COMMENT, FleetLexer.RULE_SL_COMMENT -> Category.COMMENT;
            case FleetLexer.RULE_WS -> Category.SPACE;
            case FleetLexer.RULE_ANY_OTHER -> Category.INVALID;
            default -> Character.isLetter(first) ? Category.KEYWORD : Category.SYMBOL;
        };
    }
}
