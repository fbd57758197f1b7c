package org.fleetlang.model;

/** A stretch of time, both ends included. */
public record Window(double from, double until) {
    public static final Window ALWAYS = new Window(0, Double.POSITIVE_INFINITY);

    public Window {
        Require.amount(from, "window", "its start");
        Require.between(until, from, Double.POSITIVE_INFINITY, "window", "its end");
    }

    public static Window startingAt(double from) {
        return new Window(from, Double.POSITIVE_INFINITY);
    }
}
