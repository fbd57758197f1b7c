/** Ruin and recreate: decides which truck serves which stops in which order. */
@NullMarked
package org.fleetlang.solver.delivery.search;

import org.jspecify.annotations.NullMarked;
