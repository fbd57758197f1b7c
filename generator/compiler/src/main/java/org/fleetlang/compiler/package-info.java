/** Compiles a model to a solver configuration, for the command line, Maven and the editor alike. */
@NullMarked
package org.fleetlang.compiler;

import org.jspecify.annotations.NullMarked;
