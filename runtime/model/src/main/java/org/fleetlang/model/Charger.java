package org.fleetlang.model;

import org.jspecify.annotations.Nullable;

/**
 * Plugs of one kind at a station.
 *
 * @param name null for the only charger of a station that names none
 * @param plugs {@link Limits#UNLIMITED} where they never run out; may be 0
 * @param powerKw over the vehicle's state of charge
 * @param pricePerKwh over the clock
 */
public record Charger(@Nullable String name, int plugs, Curve powerKw, Curve pricePerKwh) {
    public Charger {
        String owner = name == null ? "charger" : "charger " + name;
        Require.notNegative(plugs, owner, "plugs");
        Require.power(powerKw, owner);
        Require.that(Double.isFinite(powerKw.max()), owner + ": power must be finite");
        Require.amount(pricePerKwh.min(), owner, "price");
        Require.amount(pricePerKwh.max(), owner, "price");
        Require.daily(pricePerKwh, owner, "price");
    }

    public static Charger of(int plugs, double powerKw, double pricePerKwh) {
        return new Charger(null, plugs, Curve.constant(powerKw), Curve.constant(pricePerKwh));
    }

    public boolean hasUnlimitedPlugs() {
        return plugs == Limits.UNLIMITED;
    }
}
