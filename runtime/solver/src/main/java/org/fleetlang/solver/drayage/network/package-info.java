/** A drayage problem as a time-expanded network, and one truck's way through it. */
@NullMarked
package org.fleetlang.solver.drayage.network;

import org.jspecify.annotations.NullMarked;
