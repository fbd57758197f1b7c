/** Builds and completes plans truck by truck, and keeps the best. */
@NullMarked
package org.fleetlang.solver.drayage.greedy;

import org.jspecify.annotations.NullMarked;
