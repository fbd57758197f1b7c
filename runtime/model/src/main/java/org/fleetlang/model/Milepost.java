package org.fleetlang.model;

/** A stop of a corridor's route. */
public record Milepost(String place, double km) {
    public Milepost {
        Require.amount(km, "stop " + place, "its milepost");
    }
}
