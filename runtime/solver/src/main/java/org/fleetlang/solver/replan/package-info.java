/** What is fixed when a day is planned again, and what the new plan changes. */
@NullMarked
package org.fleetlang.solver.replan;

import org.jspecify.annotations.NullMarked;
