package org.fleetlang.model;

import org.jspecify.annotations.Nullable;

/** A pickup at an exact time. It takes no time and no room. */
public record Booking(
        String name, String place, double time, @Nullable Double revenue) implements Job {
    public Booking {
        Require.amount(time, "booking " + name, "time");
        Require.amount(revenue, "booking " + name, "revenue");
    }
}
