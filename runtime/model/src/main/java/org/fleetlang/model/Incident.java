package org.fleetlang.model;

/** A cap on the speed between two places, once: its window does not repeat daily. */
public record Incident(String from, String to, boolean twoWay, Window during, double speedKmh) {
    public Incident {
        Require.amount(speedKmh, "incident from " + from + " to " + to, "speed");
        Require.that(
                speedKmh > 0 || Double.isFinite(during.until()), "an incident that stops all traffic needs an end");
    }
}
