package org.fleetlang.ide.server.reading;

import org.fleetlang.language.schema.Form;
import org.fleetlang.language.schema.Property;
import org.fleetlang.language.syntax.Token;
import org.jspecify.annotations.Nullable;

/**
 * What a token is where it stands.
 *
 * @param form the declaration that this keyword opens
 * @param property the property that this word is the key or the value of
 */
public record Mark(
        Token token,
        Role role,
        @Nullable Form form,
        @Nullable Property property) {
    /** The part that a token plays. */
    public enum Role {
        KEYWORD,
        PROPERTY,
        DECLARED_NAME,
        NAME,
        CHOICE,
        NUMBER,
        UNIT,
        FILE,
        TEXT,
        COMMENT
    }
}
