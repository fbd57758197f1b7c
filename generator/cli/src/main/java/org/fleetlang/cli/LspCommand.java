package org.fleetlang.cli;

import picocli.CommandLine.Command;

/** Only lists the server in the help: the launcher starts it, since the command line must not depend on the editor. */
@Command(description = "Starts the language server on standard input and output, for an editor.")
final class LspCommand implements Subcommand {
    @Override
    public int run(Terminal terminal) {
        throw new Failure(Exit.USAGE, "the language server is started by the launcher script: run bin/fleet lsp");
    }
}
