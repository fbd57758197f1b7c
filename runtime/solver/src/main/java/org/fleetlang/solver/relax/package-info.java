/** Where there is no plan, the search for a small change to the model that gives one. */
@NullMarked
package org.fleetlang.solver.relax;

import org.jspecify.annotations.NullMarked;
