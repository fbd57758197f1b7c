/** The methods that plan charging and platoons along one route. */
@NullMarked
package org.fleetlang.solver.corridor;

import org.jspecify.annotations.NullMarked;
