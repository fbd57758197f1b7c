package org.fleetlang.solver.mip;

import org.jspecify.annotations.Nullable;

/** A back end is missing or refuses to work. The message is written for the user and names the fix. */
public final class BackendUnavailableException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public BackendUnavailableException(String message) {
        super(message);
    }

    public BackendUnavailableException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
