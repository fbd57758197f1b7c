package org.fleetlang.model;

import java.util.List;

/** What a scenario adds to a day. */
public record Disruptions(List<Incident> incidents, List<Closure> closures, List<Setback> setbacks) {
    public static final Disruptions NONE = new Disruptions(List.of(), List.of(), List.of());

    public Disruptions {
        incidents = List.copyOf(incidents);
        closures = List.copyOf(closures);
        setbacks = List.copyOf(setbacks);
    }
}
