/** The way in for an application: {@link org.fleetlang.solver.Planner} solves a configuration. */
@NullMarked
package org.fleetlang.solver;

import org.jspecify.annotations.NullMarked;
