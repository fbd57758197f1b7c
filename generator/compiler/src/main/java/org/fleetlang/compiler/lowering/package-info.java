/** From valid declarations to the runtime's records. */
@NullMarked
package org.fleetlang.compiler.lowering;

import org.jspecify.annotations.NullMarked;
