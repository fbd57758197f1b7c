package org.fleetlang.solver.bookings.milp;

import org.fleetlang.solver.bookings.instance.Way;
import org.jspecify.annotations.Nullable;

/**
 * A trip that a fleet may make, with its two variables. Either end may be {@code Estimate.DEPOT}.
 *
 * @param way null for an ideal trip
 * @param spareHours how long after it is ready the vehicle may leave
 * @param used 1 if a vehicle makes the trip
 * @param energy what it then leaves with, above its lowest level
 */
record MilpArc(
        int from, int to, @Nullable Way way, double kwh, double hours, double spareHours, int used, int energy) {}
