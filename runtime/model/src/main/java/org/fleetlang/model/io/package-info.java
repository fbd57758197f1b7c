/** Writing files whole or not at all, and saying why a file cannot be used. */
@NullMarked
package org.fleetlang.model.io;

import org.jspecify.annotations.NullMarked;
