package org.fleetlang.model;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;

/** A rule on pauses. A pause is the whole time between two drives, charging and service included. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
@JsonSubTypes({
    @JsonSubTypes.Type(value = RestRule.Every.class, name = "every"),
    @JsonSubTypes.Type(value = RestRule.Between.class, name = "between")
})
public sealed interface RestRule {
    /** The length of the rest. */
    double seconds();

    /** Never more driving than this without one pause of at least that length. */
    record Every(double seconds, double drivingSeconds) implements RestRule {
        public Every {
            Require.amount(seconds, "rest", "its length");
            Require.positive(drivingSeconds, "rest", "the driving time");
        }
    }

    /** The pauses at the corridor's stops from first to last, both included, add up to that length. */
    record Between(double seconds, String first, String last) implements RestRule {
        public Between {
            Require.amount(seconds, "rest", "its length");
        }
    }
}
