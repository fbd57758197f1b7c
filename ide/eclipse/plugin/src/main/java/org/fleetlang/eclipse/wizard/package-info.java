/** The New Fleet Model wizard. */
@NullMarked
package org.fleetlang.eclipse.wizard;

import org.jspecify.annotations.NullMarked;
