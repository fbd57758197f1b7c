package org.fleetlang.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.fleetlang.model.io.FileFaults;
import org.fleetlang.model.json.JsonFormatException;

/** Ends a command with one message and an exit status. */
final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final int status;

    Failure(int status, String message) {
        super(message);
        this.status = status;
    }

    static Failure reading(Path file, IOException fault) {
        return new Failure(
                Exit.INVALID,
                fault instanceof JsonFormatException
                        ? String.valueOf(fault.getMessage())
                        : FileFaults.cannotRead(file, fault));
    }

    int status() {
        return status;
    }
}
