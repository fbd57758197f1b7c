package org.fleetlang.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** Goes through the common commands once. The launcher runs it to archive the classes that they load. */
public final class WarmUp {
    private WarmUp() {}

    public static void main(String[] args) throws IOException {
        Path folder = Files.createTempDirectory("fleet");
        try {
            String model = Files.writeString(folder.resolve("warm-up.fleet"), Resources.text("warm-up.fleet"))
                    .toString();
            Terminal silent = new Terminal(
                    new PrintWriter(Writer.nullWriter()), new PrintWriter(Writer.nullWriter()), false, () -> false);
            FleetCommand.run(silent, "check", model);
            FleetCommand.run(silent, "solve", model, "--out", folder.toString());
            FleetCommand.run(
                    silent, "verify", model, folder.resolve("plan.json").toString());
        } finally {
            try (Stream<Path> files = Files.walk(folder)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }
}
