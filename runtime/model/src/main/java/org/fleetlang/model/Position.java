package org.fleetlang.model;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;

/** Where a place lies. All places of a problem use the same kind. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
@JsonSubTypes({
    @JsonSubTypes.Type(value = Position.Plane.class, name = "plane"),
    @JsonSubTypes.Type(value = Position.Geo.class, name = "geo")
})
public sealed interface Position {
    record Plane(double xKm, double yKm) implements Position {
        public Plane {
            Require.that(Double.isFinite(xKm) && Double.isFinite(yKm), "coordinates must be finite");
        }
    }

    record Geo(double lat, double lon) implements Position {
        public Geo {
            Require.between(lat, -90, 90, "position", "latitude");
            Require.between(lon, -180, 180, "position", "longitude");
        }
    }
}
