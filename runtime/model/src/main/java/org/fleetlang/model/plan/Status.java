package org.fleetlang.model.plan;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** What is known about a plan. */
public enum Status {
    /** Proved to be within 0.01 % of the best. */
    OPTIMAL,
    /** Obeys every rule and serves every mandatory job. */
    FEASIBLE,
    /** It is proved that no plan serves every mandatory job. The vehicles may hold a partial plan. */
    INFEASIBLE,
    /** No full plan was found, and none is ruled out. The vehicles may hold a partial plan. */
    UNKNOWN;

    public boolean hasFullPlan() {
        return this == OPTIMAL || this == FEASIBLE;
    }

    @JsonValue
    public String keyword() {
        return name().toLowerCase(Locale.ROOT);
    }
}
