package org.fleetlang.model;

import org.jspecify.annotations.Nullable;

/** Guards for the records' constructors, so that a problem built in Java or read from JSON is as sound as a compiled one. */
final class Require {
    private Require() {}

    static void that(boolean holds, String rule) {
        if (!holds) {
            throw new IllegalArgumentException(rule);
        }
    }

    static void positive(double value, String owner, String property) {
        if (!(value > 0)) {
            throw wrong(owner, property, value, "more than 0");
        }
    }

    static void notNegative(double value, String owner, String property) {
        if (!(value >= 0)) {
            throw wrong(owner, property, value, "0 or more");
        }
    }

    /** Finite and not negative; an absent value passes. */
    static void amount(@Nullable Double value, String owner, String property) {
        if (value != null && !(value >= 0 && Double.isFinite(value))) {
            throw wrong(owner, property, value, "a finite number, 0 or more");
        }
    }

    static void between(double value, double low, double high, String owner, String property) {
        if (!(value >= low && value <= high)) {
            throw wrong(owner, property, value, "from " + low + " to " + high);
        }
    }

    static void power(Curve curve, String owner) {
        positive(curve.min(), owner, "power");
        that(curve.steps().get(0).from() == 0, owner + ": a power curve must start at a state of charge of 0");
    }

    static void daily(Curve curve, String owner, String property) {
        for (Curve.Step step : curve.steps()) {
            that(
                    step.from() >= 0 && step.from() < Curve.DAY,
                    owner + ": each step of " + property + " must start within the first day");
        }
    }

    static void traffic(@Nullable Curve curve, String owner) {
        if (curve != null) {
            positive(curve.min(), owner, "traffic speed");
            daily(curve, owner, "traffic");
        }
    }

    private static IllegalArgumentException wrong(String owner, String property, double value, String wanted) {
        return new IllegalArgumentException(owner + ": " + property + " is " + value + ", but must be " + wanted);
    }
}
