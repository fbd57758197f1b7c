package org.fleetlang.model;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** The terms whose weighted sum a plan minimises. */
public enum CostTerm {
    VEHICLE,
    DISTANCE,
    DRIVING,
    LABOR,
    CHARGING,
    ENERGY,
    OVERNIGHT,
    EARLINESS,
    LATENESS,
    REVENUE;

    /** The word for it in a model and a plan. */
    @JsonValue
    public String keyword() {
        return name().toLowerCase(Locale.ROOT);
    }
}
