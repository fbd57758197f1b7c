/** The editor for models. It knows nothing of the language and asks the server for everything. */
@NullMarked
package org.fleetlang.eclipse.editor;

import org.jspecify.annotations.NullMarked;
