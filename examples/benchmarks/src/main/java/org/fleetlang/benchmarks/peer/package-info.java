/** Other routing solvers, set up for the models that they can express. */
@NullMarked
package org.fleetlang.benchmarks.peer;

import org.jspecify.annotations.NullMarked;
