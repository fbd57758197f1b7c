/** One truck's cheapest day under prices: a shortest path with cost and energy labels. */
@NullMarked
package org.fleetlang.solver.drayage.pricing;

import org.jspecify.annotations.NullMarked;
