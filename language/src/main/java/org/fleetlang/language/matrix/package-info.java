/** Reads distances and times between places from an OSRM table reply or from a table. */
@NullMarked
package org.fleetlang.language.matrix;

import org.jspecify.annotations.NullMarked;
