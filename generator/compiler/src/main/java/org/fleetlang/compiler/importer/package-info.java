/** Converts published routing instances to readable models. */
@NullMarked
package org.fleetlang.compiler.importer;

import org.jspecify.annotations.NullMarked;
