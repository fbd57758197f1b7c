package org.fleetlang.cli;

import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import org.fleetlang.solver.ExportFormat;
import org.fleetlang.solver.Planner;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Writes a model's exact MILP for any other solver.")
final class ExportCommand implements Subcommand {
    @Parameters(paramLabel = "FILE", description = "A model or a compiled configuration.")
    Path file = Path.of("");

    @Option(
            names = "--out",
            required = true,
            paramLabel = "MODEL.lp|.mps",
            description = "The file to write; its ending chooses the format.")
    Path out = Path.of("");

    @Mixin
    ModelOptions model = new ModelOptions();

    @Override
    public int run(Terminal terminal) {
        ExportFormat format = Stream.of(ExportFormat.values())
                .filter(known -> out.toString().toUpperCase(Locale.ROOT).endsWith("." + known.name()))
                .findFirst()
                .orElseThrow(() -> new Failure(Exit.USAGE, "--out names " + out + ", but must end in .lp or .mps"));
        Source source = model.read(file, terminal);
        Planner planner = Planner.of(source.configuration());
        OutputFile.write(out, source.inputs(), terminal, writer -> planner.export(format, writer));
        return Exit.DONE;
    }
}
