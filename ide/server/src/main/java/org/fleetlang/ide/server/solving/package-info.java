/** Solving in the editor, and bringing the plan back to the model. */
@NullMarked
package org.fleetlang.ide.server.solving;

import org.jspecify.annotations.NullMarked;
