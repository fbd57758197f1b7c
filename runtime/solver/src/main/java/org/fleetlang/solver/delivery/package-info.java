/** Electric pickup and delivery: the methods, and the way from their routes to a plan. */
@NullMarked
package org.fleetlang.solver.delivery;

import org.jspecify.annotations.NullMarked;
