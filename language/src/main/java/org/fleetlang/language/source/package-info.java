/** Input files, positions in them, and the diagnostics that point there. */
@NullMarked
package org.fleetlang.language.source;

import org.jspecify.annotations.NullMarked;
