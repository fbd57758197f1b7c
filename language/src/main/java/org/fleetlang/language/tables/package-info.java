/** Reads CSV, TSV and xlsx files as people save them, and turns their rows into declarations. */
@NullMarked
package org.fleetlang.language.tables;

import org.jspecify.annotations.NullMarked;
