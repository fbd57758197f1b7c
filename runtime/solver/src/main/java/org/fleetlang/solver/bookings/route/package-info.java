/** What one route costs: in the ideal world of the bounds, and as it is really driven. */
@NullMarked
package org.fleetlang.solver.bookings.route;

import org.jspecify.annotations.NullMarked;
