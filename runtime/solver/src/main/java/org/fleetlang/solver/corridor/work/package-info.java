/** Threads, and the share of a run that each phase gets. */
@NullMarked
package org.fleetlang.solver.corridor.work;

import org.jspecify.annotations.NullMarked;
