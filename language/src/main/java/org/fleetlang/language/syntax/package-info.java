/** From text to declarations: the generated parser, and syntax errors in the language's own words. */
@NullMarked
package org.fleetlang.language.syntax;

import org.jspecify.annotations.NullMarked;
