/** The open documents, the models that they belong to, and their diagnostics. */
@NullMarked
package org.fleetlang.ide.server.workspace;

import org.jspecify.annotations.NullMarked;
