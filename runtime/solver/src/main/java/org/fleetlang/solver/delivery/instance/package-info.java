/** A delivery problem as indexes and arrays, in km, seconds, kWh, kg and weighted money. */
@NullMarked
package org.fleetlang.solver.delivery.instance;

import org.jspecify.annotations.NullMarked;
