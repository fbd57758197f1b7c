/** Branch and price over the ideal routes. */
@NullMarked
package org.fleetlang.solver.bookings.columns;

import org.jspecify.annotations.NullMarked;
