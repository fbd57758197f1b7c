package org.fleetlang.model;

/**
 * A vehicle that is later or lower on charge than planned. Once the activity under way at that time has ended, the vehicle
 * stands for the delay and has lost the energy. Only replanning takes setbacks.
 */
public record Setback(String vehicle, double time, double delaySeconds, double lostKwh) {
    public Setback {
        Require.amount(time, "setback of " + vehicle, "time");
        Require.amount(delaySeconds, "setback of " + vehicle, "the delay");
        Require.amount(lostKwh, "setback of " + vehicle, "the energy lost");
    }
}
