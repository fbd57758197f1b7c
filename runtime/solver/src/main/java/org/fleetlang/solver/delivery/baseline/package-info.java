/** The routing methods of Zhao et al. (2021): the greedy rule and the ant colony. */
@NullMarked
package org.fleetlang.solver.delivery.baseline;

import org.jspecify.annotations.NullMarked;
