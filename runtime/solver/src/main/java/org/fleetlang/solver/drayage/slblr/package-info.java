/** Surrogate level-based Lagrangian relaxation, after Bragin, Ye and Yu (2023). */
@NullMarked
package org.fleetlang.solver.drayage.slblr;

import org.jspecify.annotations.NullMarked;
