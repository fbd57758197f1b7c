package org.fleetlang.solver.corridor.bound;

/**
 * How finely a {@link TimedTrip} is computed.
 *
 * @param levels the number of steps across the battery
 * @param proves whether all rounding favours the truck, which makes the result a bound; else it is to the nearest
 */
record Grain(double levels, double stepSeconds, boolean proves) {}
