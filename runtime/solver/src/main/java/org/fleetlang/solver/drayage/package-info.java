/** Plans container hauls on a time grid: the methods, and what they share. */
@NullMarked
package org.fleetlang.solver.drayage;

import org.jspecify.annotations.NullMarked;
