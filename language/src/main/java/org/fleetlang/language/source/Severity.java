package org.fleetlang.language.source;

import java.util.Locale;

/** An error stops the model from being compiled; a warning does not. */
public enum Severity {
    ERROR,
    WARNING;

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
