/** Minimum-cost flows through the bookings: a bound, prices, and the routing of the paper. */
@NullMarked
package org.fleetlang.solver.bookings.flow;

import org.jspecify.annotations.NullMarked;
