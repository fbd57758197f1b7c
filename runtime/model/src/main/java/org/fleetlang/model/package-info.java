/** What a planner describes, as records. Times are seconds after the first midnight; no limit is positive infinity. */
@NullMarked
package org.fleetlang.model;

import org.jspecify.annotations.NullMarked;
