package org.fleetlang.solver.corridor.exact;

import org.fleetlang.solver.corridor.trip.Outlet;

/**
 * One truck's charging at one station, as variables in hours.
 *
 * @param start no charging before it
 * @param end no charging after it
 * @param hours the time on the plug
 * @param fromKwh the level on arrival
 */
record Visit(int truck, String name, Outlet outlet, Sum start, Sum end, Sum hours, Sum fromKwh, Sum toKwh) {}
