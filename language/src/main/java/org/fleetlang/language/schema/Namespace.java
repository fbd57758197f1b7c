package org.fleetlang.language.schema;

import java.util.Locale;

/** Within each of these a name means one thing. A truck and a place may share a name. */
public enum Namespace {
    VEHICLE,
    FLEET,
    PLACE,
    ROUTE,
    TARIFF,
    TRAFFIC,
    JOB,
    SCENARIO,
    STUDY;

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
