package org.fleetlang.solver.bookings.route;

import org.fleetlang.solver.bookings.instance.Supply;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of battery levels that a vehicle can have at some point of its day, each at a cost that is linear in the level.
 * The level before the step that led here is {@code base + rate * level}.
 *
 * @param cost at the lowest level
 * @param step what led here from the parent, in the terms of whoever built it
 */
public record Segment(
        double low,
        double high,
        double cost,
        double slope,
        @Nullable Segment parent,
        double base,
        double rate,
        @Nullable Object step) {
    static Segment first(double level, double cost, Object step) {
        return new Segment(level, level, cost, 0, null, 0, 1, step);
    }

    /** The cost of having at least this level, which must not lie above the segment. */
    double costAt(double level) {
        return level > low ? cost + slope * (level - low) : cost;
    }

    Segment between(double from, double to) {
        return new Segment(from, to, costAt(from), slope, parent, base, rate, step);
    }

    public Segment plus(double extra) {
        return new Segment(low, high, cost + extra, slope, parent, base, rate, step);
    }

    /** This segment after a drive, or null if all of it would end below the floor. */
    @Nullable
    Segment driven(double kwh, double floor, double extra, Object drive) {
        if (high - kwh < floor - Supply.SLACK_KWH) {
            return null;
        }
        double from = Math.min(high, Math.max(low, floor + kwh));
        return new Segment(from - kwh, high - kwh, costAt(from) + extra, slope, this, kwh, 1, drive);
    }
}
