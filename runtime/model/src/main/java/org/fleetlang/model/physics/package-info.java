/** Travel under traffic, and charging on curves and tariffs. */
@NullMarked
package org.fleetlang.model.physics;

import org.jspecify.annotations.NullMarked;
