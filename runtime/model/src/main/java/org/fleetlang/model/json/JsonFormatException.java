package org.fleetlang.model.json;

import java.io.IOException;

/** A JSON file that is not the configuration or plan it should be. The message names the place and the cause. */
public final class JsonFormatException extends IOException {
    private static final long serialVersionUID = 1;

    JsonFormatException(String message) {
        super(message);
    }
}
