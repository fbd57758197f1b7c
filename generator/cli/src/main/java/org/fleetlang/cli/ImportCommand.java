package org.fleetlang.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fleetlang.compiler.importer.ImportException;
import org.fleetlang.compiler.importer.InstanceFormat;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Converts a published benchmark instance to a model.")
final class ImportCommand implements Subcommand {
    @Parameters(index = "0", paramLabel = "FORMAT", description = "schneider, goeke, lilim or montoya.")
    String format = "";

    @Parameters(index = "1", paramLabel = "FILE", description = "The instance.")
    Path file = Path.of("");

    @Option(names = "--out", paramLabel = "MODEL.fleet", description = "The file to write (standard output).")
    @Nullable
    Path out;

    @Override
    public int run(Terminal terminal) {
        InstanceFormat known = InstanceFormat.named(format)
                .orElseThrow(() -> new Failure(
                        Exit.USAGE,
                        "there is no format " + format + "; choose one of "
                                + Stream.of(InstanceFormat.values())
                                        .map(InstanceFormat::word)
                                        .collect(Collectors.joining(", "))));
        try {
            String model = known.toModel(file);
            OutputFile.write(out, List.of(file), terminal, writer -> writer.write(model));
            return Exit.DONE;
        } catch (ImportException e) {
            terminal.err().println(e.getMessage());
            return Exit.INVALID;
        } catch (IOException e) {
            throw Failure.reading(file, e);
        }
    }
}
