package org.fleetlang.solver.corridor.bound;

import org.fleetlang.solver.corridor.trip.Corridor;
import org.fleetlang.solver.corridor.trip.Mission;

/**
 * How finely a {@link TimedTrip} is computed.
 *
 * @param levels the number of steps across the battery
 * @param proves whether all rounding favours the truck, which makes the result a bound; else it is to the nearest
 */
record Grain(double levels, double stepSeconds, boolean proves) {
    /** A cell's length as a share of the time that a quantum typically takes. */
    private static final double CELL_SHARE = 0.7;

    static Grain of(Mission mission, double levels, boolean proves) {
        double filling = Math.max(
                Corridor.HOUR / 2,
                (mission.high - mission.low) * mission.corridor().secondsPerKwh());
        return new Grain(levels, CELL_SHARE * filling / levels, proves);
    }
}
