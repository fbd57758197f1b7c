package org.fleetlang.language.syntax;

/** One token of a text. */
public record Token(Category category, String text, int offset) {
    /** What a token is. Whether a word is a keyword or a name depends on where it stands. */
    public enum Category {
        KEYWORD,
        IDENTIFIER,
        STRING,
        NUMBER,
        CLOCK,
        /** The word right after a number, if it is no property. */
        UNIT,
        SYMBOL,
        COMMENT,
        SPACE,
        INVALID
    }

    public int end() {
        return offset + text.length();
    }

    public boolean is(String other) {
        return text.equals(other);
    }

    public boolean isHidden() {
        return category == Category.SPACE || category == Category.COMMENT;
    }

    public boolean isWord() {
        return category == Category.KEYWORD || category == Category.IDENTIFIER;
    }

    /** 1 for an opening brace, -1 for a closing one, else 0. */
    public int nesting() {
        return is("{") ? 1 : is("}") ? -1 : 0;
    }
}
