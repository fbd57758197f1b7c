/** The fleet command: one class for each subcommand. */
@NullMarked
package org.fleetlang.cli;

import org.jspecify.annotations.NullMarked;
