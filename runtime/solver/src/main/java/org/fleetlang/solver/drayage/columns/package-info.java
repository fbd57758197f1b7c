/** Branch and price: a linear program chooses among trucks' days, and a tree and two heuristics make the choice whole. */
@NullMarked
package org.fleetlang.solver.drayage.columns;

import org.jspecify.annotations.NullMarked;
