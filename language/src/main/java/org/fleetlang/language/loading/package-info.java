/** Reads a model with everything that it imports. */
@NullMarked
package org.fleetlang.language.loading;

import org.jspecify.annotations.NullMarked;
