/** A corridor by stop index, and the trips of its trucks, in seconds, kWh and weighted money. */
@NullMarked
package org.fleetlang.solver.corridor.trip;

import org.jspecify.annotations.NullMarked;
