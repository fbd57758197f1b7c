/** The compact time-expanded model: one flow and one battery for each truck. */
@NullMarked
package org.fleetlang.solver.drayage.milp;

import org.jspecify.annotations.NullMarked;
