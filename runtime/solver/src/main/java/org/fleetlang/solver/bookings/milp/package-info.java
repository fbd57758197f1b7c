/** The whole model as one mixed-integer program. */
@NullMarked
package org.fleetlang.solver.bookings.milp;

import org.jspecify.annotations.NullMarked;
