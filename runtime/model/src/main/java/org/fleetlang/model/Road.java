package org.fleetlang.model;

import org.jspecify.annotations.Nullable;

/**
 * A road between two places.
 *
 * @param seconds a fixed driving time that overrides all speeds but an incident's
 * @param trafficKmh replaces the problem's traffic on this road
 */
public record Road(
        String from,
        String to,
        boolean twoWay,
        double lengthKm,
        @Nullable Double seconds,
        @Nullable Curve trafficKmh) {
    public Road {
        String owner = "road " + from + " to " + to;
        Require.amount(lengthKm, owner, "length");
        Require.amount(seconds, owner, "time");
        Require.traffic(trafficKmh, owner);
    }

    public static Road between(String from, String to, double lengthKm) {
        return new Road(from, to, true, lengthKm, null, null);
    }
}
