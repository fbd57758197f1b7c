/** What a planning method is given and what it reports. Not part of the public API. */
@NullMarked
package org.fleetlang.solver.spi;

import org.jspecify.annotations.NullMarked;
