package org.fleetlang.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;
import org.fleetlang.compiler.Templates;
import org.fleetlang.model.ProblemKind;

/** Goes through the common commands for each kind of problem. The launcher runs it to archive the classes that they load. */
public final class WarmUp {
    private WarmUp() {}

    public static void main(String[] args) throws IOException {
        Path folder = Files.createTempDirectory("fleet");
        try {
            for (ProblemKind kind : ProblemKind.values()) {
                goThrough(kind, folder);
            }
        } finally {
            try (Stream<Path> files = Files.walk(folder)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }

    /** Returns whether every command succeeded. */
    static boolean goThrough(ProblemKind kind, Path folder) throws IOException {
        String model = Files.writeString(folder.resolve("model.fleet"), Templates.of(kind))
                .toString();
        String plan = folder.resolve("plan.json").toString();
        Terminal silent = new Terminal(
                new PrintWriter(Writer.nullWriter()), new PrintWriter(Writer.nullWriter()), false, () -> false);
        return FleetCommand.run(silent, "check", model) == Exit.DONE
                && FleetCommand.run(silent, "solve", model, "--iterations", "20", "--out", folder.toString())
                        == Exit.DONE
                && FleetCommand.run(silent, "verify", model, plan) == Exit.DONE;
    }
}
