package org.fleetlang.language.source;

import java.util.Locale;

/** The kinds of diagnostic. The manual lists their ids. */
public enum Code {
    FILE,
    ENCODING,
    LIMIT,
    SYNTAX,
    IMPORT_CYCLE,
    UNKNOWN_NAME,
    UNKNOWN_PROPERTY,
    UNKNOWN_UNIT,
    UNKNOWN_WORD,
    MISSING_UNIT,
    WRONG_UNIT,
    WRONG_VALUE,
    OUT_OF_RANGE,
    DUPLICATE,
    MISSING,
    UNSUPPORTED,
    CONFLICT,
    TABLE,
    IMPOSSIBLE,
    UNUSED,
    IMPLAUSIBLE;

    /** Such as unknown-name. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
