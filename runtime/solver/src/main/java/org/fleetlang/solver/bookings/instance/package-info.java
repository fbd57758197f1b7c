/** The problem as numbers: fleets, crews, roads, stations and prices. */
@NullMarked
package org.fleetlang.solver.bookings.instance;

import org.jspecify.annotations.NullMarked;
