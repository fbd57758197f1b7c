package org.fleetlang.model.check;

import java.util.Locale;

/** The kinds of rule that a plan can break. */
public enum Rule {
    FLEET,
    SEQUENCE,
    DEPARTURE,
    FINISH,
    STEP,
    TRAVEL,
    BATTERY,
    PAYLOAD,
    CHARGING,
    PLUGS,
    GRID,
    CLOSURE,
    PLATOON,
    REST,
    WINDOW,
    SERVICE,
    SETBACK,
    /** A mandatory job is left out; the only rule that a partial plan may break. */
    UNSERVED,
    /** The plan's status, cost or bound is not true. */
    CLAIM;

    public String keyword() {
        return name().toLowerCase(Locale.ROOT);
    }
}
