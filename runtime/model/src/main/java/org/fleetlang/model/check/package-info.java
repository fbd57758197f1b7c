/** Replays a plan against the model alone, prices it, and lists every broken rule. */
@NullMarked
package org.fleetlang.model.check;

import org.jspecify.annotations.NullMarked;
