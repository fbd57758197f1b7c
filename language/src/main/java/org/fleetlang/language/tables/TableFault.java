package org.fleetlang.language.tables;

import org.fleetlang.language.source.Code;

/** A file that cannot be read as a table at all. */
final class TableFault extends Exception {
    private static final long serialVersionUID = 1;

    private final Code code;

    /** The message goes on after the file's name. */
    TableFault(Code code, String message) {
        super(message);
        this.code = code;
    }

    Code code() {
        return code;
    }
}
