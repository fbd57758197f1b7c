/** Lower bounds on a corridor's cost, and the plug prices that come with them. */
@NullMarked
package org.fleetlang.solver.corridor.bound;

import org.jspecify.annotations.NullMarked;
