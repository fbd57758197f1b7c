/** The Maven goals: thin fronts to the same compiler, planner and reports as the command line. */
@NullMarked
package org.fleetlang.maven;

import org.jspecify.annotations.NullMarked;
