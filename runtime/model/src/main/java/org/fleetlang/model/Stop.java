package org.fleetlang.model;

/** One end of an order: its service starts within the window and takes that long. */
public record Stop(String place, Window window, double serviceSeconds) {
    public Stop {
        Require.amount(serviceSeconds, "stop at " + place, "the service time");
    }

    public static Stop at(String place) {
        return new Stop(place, Window.ALWAYS, 0);
    }
}
