/** The one table of declarations and properties, on which validation, tables, the editor and the manual draw. */
@NullMarked
package org.fleetlang.language.schema;

import org.jspecify.annotations.NullMarked;
