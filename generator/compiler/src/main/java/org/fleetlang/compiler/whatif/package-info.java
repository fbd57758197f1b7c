/** Scenarios, studies and --set: paths to values, and the model that results from changing them. */
@NullMarked
package org.fleetlang.compiler.whatif;

import org.jspecify.annotations.NullMarked;
