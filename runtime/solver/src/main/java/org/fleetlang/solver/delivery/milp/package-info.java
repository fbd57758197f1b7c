/** Delivery as a mixed-integer program, exact for a handful of orders. */
@NullMarked
package org.fleetlang.solver.delivery.milp;

import org.jspecify.annotations.NullMarked;
