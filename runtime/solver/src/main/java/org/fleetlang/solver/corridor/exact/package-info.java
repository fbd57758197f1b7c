/** The corridor as a mixed-integer program, solved whole or by Benders decomposition. */
@NullMarked
package org.fleetlang.solver.corridor.exact;

import org.jspecify.annotations.NullMarked;
