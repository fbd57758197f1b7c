/** Pickups at fixed times: which to serve, with which vehicle, and where to charge how much. */
@NullMarked
package org.fleetlang.solver.bookings;

import org.jspecify.annotations.NullMarked;
