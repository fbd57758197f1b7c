/** A model as immutable declarations, alike whether they were written in a file, a table or an option. */
@NullMarked
package org.fleetlang.language.tree;

import org.jspecify.annotations.NullMarked;
