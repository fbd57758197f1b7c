/** A forgiving reading of half-typed text by the schema: what each word is, and what could come next. */
@NullMarked
package org.fleetlang.ide.server.reading;

import org.jspecify.annotations.NullMarked;
