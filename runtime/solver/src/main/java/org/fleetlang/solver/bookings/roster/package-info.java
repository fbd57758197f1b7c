/** Routes that can be driven together, and the moves that improve them. */
@NullMarked
package org.fleetlang.solver.bookings.roster;

import org.jspecify.annotations.NullMarked;
