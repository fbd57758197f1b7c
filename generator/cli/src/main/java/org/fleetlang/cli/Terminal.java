package org.fleetlang.cli;

import java.io.PrintWriter;
import java.util.function.BooleanSupplier;

/**
 * What a command has of the world outside.
 *
 * @param interactive whether standard error is a screen, where a line can be rewritten
 * @param interrupted whether the user has pressed Ctrl-C
 */
record Terminal(PrintWriter out, PrintWriter err, boolean interactive, BooleanSupplier interrupted) {}
