package org.fleetlang.model;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** The unit in which people are shown distances. */
public enum DistanceUnit {
    KM(1),
    MI(1.609344);

    private final double km;

    DistanceUnit(double km) {
        this.km = km;
    }

    public double fromKm(double distance) {
        return distance / km;
    }

    @JsonValue
    public String symbol() {
        return name().toLowerCase(Locale.ROOT);
    }
}
