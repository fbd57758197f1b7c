package org.fleetlang.model;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** The four problems that Fleetlang solves. */
public enum ProblemKind {
    DRAYAGE,
    CORRIDOR,
    DELIVERY,
    BOOKINGS;

    /** The word for it in a model. */
    @JsonValue
    public String keyword() {
        return name().toLowerCase(Locale.ROOT);
    }
}
