/** The formatter, shared by the command line and the editors. */
@NullMarked
package org.fleetlang.language.formatting;

import org.jspecify.annotations.NullMarked;
