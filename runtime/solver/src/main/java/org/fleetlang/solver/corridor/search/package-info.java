/** Ruin and recreate under annealing, with a beam search for each truck and an LP polish. */
@NullMarked
package org.fleetlang.solver.corridor.search;

import org.jspecify.annotations.NullMarked;
