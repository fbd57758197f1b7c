package org.fleetlang.cli;

/** One thing that the fleet command does, with its arguments already parsed into its fields. */
interface Subcommand {
    /** Returns the exit status, or throws a {@link Failure}. */
    int run(Terminal terminal);
}
