package org.fleetlang.language.schema;

import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The declarations of a file, and the changes that a scenario can hold. {@link Schema} describes each. */
public enum Kind {
    PROBLEM(null),
    VEHICLE(Namespace.VEHICLE),
    FLEET(Namespace.FLEET),
    PLACE(Namespace.PLACE),
    STATION(Namespace.PLACE),
    ROAD(null),
    ROUTE(Namespace.ROUTE),
    TARIFF(Namespace.TARIFF),
    TRAFFIC(Namespace.TRAFFIC),
    LOAD(Namespace.JOB),
    ORDER(Namespace.JOB),
    BOOKING(Namespace.JOB),
    COSTS(null),
    SOLVER(null),
    IMPORT(null),
    TABLE(null),
    TRAVEL(null),
    SCENARIO(Namespace.SCENARIO),
    STUDY(Namespace.STUDY),
    INCIDENT(null),
    CLOSED(null),
    DELAYED(null),
    DRAINED(null),
    CANCEL(null);

    private final @Nullable Namespace namespace;

    Kind(@Nullable Namespace namespace) {
        this.namespace = namespace;
    }

    /** The kind with this keyword, or null. */
    public static @Nullable Kind named(String keyword) {
        return Arrays.stream(values())
                .filter(kind -> kind.keyword().equals(keyword))
                .findFirst()
                .orElse(null);
    }

    public String keyword() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The word for all of its kind, in a path and before a table: stations. */
    public String plural() {
        return keyword() + "s";
    }

    /** Null where nothing can refer to it by name. */
    public @Nullable Namespace namespace() {
        return namespace;
    }

    public boolean comesInTables() {
        return this == FLEET || this == ROAD || namespace == Namespace.PLACE || namespace == Namespace.JOB;
    }

    public boolean onlyInScenarios() {
        return compareTo(INCIDENT) >= 0;
    }
}
