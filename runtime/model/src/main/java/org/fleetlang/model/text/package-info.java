/** How quantities read in messages, the same in every locale. */
@NullMarked
package org.fleetlang.model.text;

import org.jspecify.annotations.NullMarked;
