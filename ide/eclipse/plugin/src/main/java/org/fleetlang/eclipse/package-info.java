/** The Eclipse plug-in: its life cycle and preferences. */
@NullMarked
package org.fleetlang.eclipse;

import org.jspecify.annotations.NullMarked;
