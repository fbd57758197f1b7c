/** The language server: its start, and the routing of each request. */
@NullMarked
package org.fleetlang.ide.server;

import org.jspecify.annotations.NullMarked;
