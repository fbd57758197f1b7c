/** The language client: runs the server and keeps it in step with Eclipse's documents. */
@NullMarked
package org.fleetlang.eclipse.client;

import org.jspecify.annotations.NullMarked;
