package org.fleetlang.model.plan;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** Why a solve ended. */
public enum Ending {
    /** The plan is proved optimal, or the problem infeasible. */
    PROOF,
    /** The plan is within the gap that was asked for. */
    GAP,
    TIME,
    ITERATIONS,
    /** The method had nothing more to try, or had stopped improving. */
    FINISHED,
    CANCELLED;

    @JsonValue
    public String keyword() {
        return name().toLowerCase(Locale.ROOT);
    }
}
