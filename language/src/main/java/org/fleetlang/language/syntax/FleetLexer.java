package org.fleetlang.language.syntax;

import org.antlr.runtime.CharStream;
import org.antlr.runtime.RecognitionException;
import org.fleetlang.language.parser.antlr.internal.InternalFleetLexer;
import org.fleetlang.language.schema.Schema;
import org.fleetlang.language.tree.Names;
import org.fleetlang.language.units.Unit;

/**
 * The generated lexer, with two additions. Commas are optional, so the identifier after a number may be its unit or the
 * next property, and only the table of properties can tell. And ANTLR 3 cannot back out of {@code 6..8} or {@code A--B}.
 */
public final class FleetLexer extends InternalFleetLexer {
    private int lastType;
    private String lastWord = "";
    private boolean counting;
    private boolean sameLine;

    public FleetLexer() {}

    FleetLexer(CharStream input) {
        super(input);
    }

    @Override
    public void mTokens() throws RecognitionException {
        int number = integerLength();
        int word = number > 0 ? 0 : wordLength();
        if (number > 0 && input.LA(number + 1) == '.' && !isDigit(input.LA(number + 2))) {
            take(number, RULE_NUMBER);
        } else if (word > 0 && input.LA(word + 1) == '-') {
            take(word, RULE_ID);
        } else {
            super.mTokens();
        }
    }

    @Override
    public org.antlr.runtime.Token nextToken() {
        org.antlr.runtime.Token token = super.nextToken();
        if (token.getType() == org.antlr.runtime.Token.INVALID_TOKEN_TYPE) {
            // Xtext would hide an open quote or comment from the parser.
            token.setType(RULE_ANY_OTHER);
            token.setChannel(DEFAULT_TOKEN_CHANNEL);
        }
        int type = token.getType();
        if (type == RULE_WS || type == RULE_SL_COMMENT || type == RULE_ML_COMMENT) {
            sameLine &= token.getLine() == input.getLine();
            return token;
        }
        if (type == RULE_ID
                && (lastType == RULE_NUMBER || lastType == RULE_CLOCK)
                && !counting
                && isUnit(token.getText())) {
            token.setType(RULE_UNIT);
        }
        if (type != RULE_NUMBER) {
            String word = type > RULE_ANY_OTHER ? token.getText() : "";
            // After "vehicles 20" comes a type, unless "vehicles" was the name of a curve.
            counting = word.equals("vehicles") && !lastWord.equals("tariff") && !lastWord.equals("traffic");
            lastWord = word;
        }
        lastType = type;
        sameLine = true;
        return token;
    }

    /** An unknown word counts as a misspelt unit, unless it starts a line or has a value of its own. */
    private boolean isUnit(String word) {
        if (Unit.parse(word) != null) {
            return true;
        }
        int ahead = 1;
        while (input.LA(ahead) == ' ' || input.LA(ahead) == '\t') {
            ahead++;
        }
        int next = input.LA(ahead);
        return sameLine && !Schema.isKey(word) && !isDigit(next) && next != '{' && next != '-';
    }

    private int integerLength() {
        int sign = input.LA(1) == '-' ? 1 : 0;
        int length = sign;
        while (isDigit(input.LA(length + 1))) {
            length++;
        }
        return length > sign ? length : 0;
    }

    private int wordLength() {
        if (!Names.isLetter(input.LA(1))) {
            return 0;
        }
        int length = 1;
        while (Names.isLetterOrDigit(input.LA(length + 1))
                || (input.LA(length + 1) == '-' && Names.isLetterOrDigit(input.LA(length + 2)))) {
            length++;
        }
        return length;
    }

    private void take(int length, int type) {
        for (int i = 0; i < length; i++) {
            input.consume();
        }
        state.type = type;
    }

    private static boolean isDigit(int c) {
        return c >= '0' && c <= '9';
    }
}
