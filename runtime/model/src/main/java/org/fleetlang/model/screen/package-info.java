/** What can be proved impossible without solving. */
@NullMarked
package org.fleetlang.model.screen;

import org.jspecify.annotations.NullMarked;
