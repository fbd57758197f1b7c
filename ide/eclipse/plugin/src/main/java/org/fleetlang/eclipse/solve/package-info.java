/** Solving as a job, and the Plan view. */
@NullMarked
package org.fleetlang.eclipse.solve;

import org.jspecify.annotations.NullMarked;
