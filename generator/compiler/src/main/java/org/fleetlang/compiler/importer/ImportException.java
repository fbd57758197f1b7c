package org.fleetlang.compiler.importer;

import java.nio.file.Path;

/** An instance file that cannot be converted. The message is complete: file, line, cause and fix. */
public final class ImportException extends Exception {
    private static final long serialVersionUID = 1L;

    private final int line;

    ImportException(Path file, BadInput fault) {
        super(file + ":" + fault.line() + ": error: " + fault.getMessage());
        this.line = fault.line();
    }

    /** The line at fault, counted from 1. */
    public int line() {
        return line;
    }
}
