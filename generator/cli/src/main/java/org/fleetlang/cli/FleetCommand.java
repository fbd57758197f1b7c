package org.fleetlang.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.fleetlang.solver.Refusal;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The list of subcommands, and the one place where a fault becomes a message and an exit status. */
@Command(
        name = "fleet",
        description = "Plans electric truck fleets described in .fleet files.",
        synopsisSubcommandLabel = "COMMAND",
        footer = {"", "Exit status: 0 done, 1 invalid model or broken plan, 2 wrong usage, 3 no plan."})
final class FleetCommand {
    @CommandLine.Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            order = 1000,
            description = "Shows this help.")
    boolean help;

    @CommandLine.Option(
            names = {"-V", "--version"},
            description = "Shows the version.")
    boolean version;

    private FleetCommand() {}

    static int run(Terminal terminal, String... args) {
        int status = execute(terminal, args);
        if (terminal.out().checkError() && status == Exit.DONE) {
            terminal.err().println("fleet: standard output could not be written in full");
            status = Exit.INVALID;
        }
        terminal.err().flush();
        return status;
    }

    private static int execute(Terminal terminal, String[] args) {
        try {
            FleetCommand top = new FleetCommand();
            CommandLine line = commandLine(top, terminal, args);
            CommandLine.ParseResult parsed = line.parseArgs(args);
            if (CommandLine.printHelpIfRequested(parsed)) {
                return Exit.DONE;
            }
            if (top.version) {
                terminal.out().println("fleet " + Resources.text("version.txt").strip());
                return Exit.DONE;
            }
            if (!parsed.hasSubcommand()) {
                line.usage(terminal.err());
                return Exit.USAGE;
            }
            return ((Subcommand) parsed.subcommand().commandSpec().userObject()).run(terminal);
        } catch (ParameterException e) {
            terminal.err().println("fleet: " + e.getMessage());
            UnmatchedArgumentException.printSuggestions(e, terminal.err());
            terminal.err().println("See '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
            return Exit.USAGE;
        } catch (Failure e) {
            return fail(terminal, e.status(), String.valueOf(e.getMessage()));
        } catch (Refusal e) {
            return fail(terminal, Exit.USAGE, String.valueOf(e.getMessage()));
        } catch (OutOfMemoryError e) {
            return fail(
                    terminal,
                    Exit.INVALID,
                    "out of memory with a heap of " + (Runtime.getRuntime().maxMemory() >> 20)
                            + " MB; allow more, for example with JAVA_OPTS=-Xmx4g");
        } catch (RuntimeException | StackOverflowError | LinkageError e) {
            if (System.getenv("FLEET_TRACE") != null) {
                e.printStackTrace(terminal.err());
            }
            return fail(
                    terminal,
                    Exit.INVALID,
                    "this is a defect of Fleetlang, not of your files: " + e
                            + ". Run again with FLEET_TRACE=1 and report what it prints.");
        }
    }

    private static CommandLine commandLine(FleetCommand top, Terminal terminal, String[] args) {
        Map<String, Supplier<Subcommand>> all = subcommands();
        CommandLine line = new CommandLine(top);
        // Reading a subcommand's annotations takes time, so the others are left out once one is named.
        all.forEach((name, subcommand) -> {
            if (args.length == 0 || !all.containsKey(args[0]) || args[0].equals(name)) {
                line.addSubcommand(name, subcommand.get());
            }
        });
        return line.setOut(terminal.out())
                .setErr(terminal.err())
                .setExpandAtFiles(false)
                .setOverwrittenOptionsAllowed(true)
                .setHelpSectionMap(MethodHelp.addedTo(line.getHelpSectionMap()));
    }

    private static Map<String, Supplier<Subcommand>> subcommands() {
        Map<String, Supplier<Subcommand>> all = new LinkedHashMap<>();
        all.put("check", CheckCommand::new);
        all.put("solve", SolveCommand::new);
        all.put("verify", VerifyCommand::new);
        all.put("replan", ReplanCommand::new);
        all.put("study", StudyCommand::new);
        all.put("format", FormatCommand::new);
        all.put("compile", CompileCommand::new);
        all.put("import", ImportCommand::new);
        all.put("export", ExportCommand::new);
        all.put("lsp", LspCommand::new);
        return all;
    }

    private static int fail(Terminal terminal, int status, String message) {
        terminal.err().println("fleet: " + message);
        return status;
    }
}
