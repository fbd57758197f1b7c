/** Linear and mixed-integer programs: one interface, with OR-Tools, CPLEX and LP or MPS files behind it. */
@NullMarked
package org.fleetlang.solver.mip;

import org.jspecify.annotations.NullMarked;
