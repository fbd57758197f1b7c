/** Finding the way: declarations, references, rename, outline, folding and colours. */
@NullMarked
package org.fleetlang.ide.server.navigation;

import org.jspecify.annotations.NullMarked;
