package org.fleetlang.cli;

import java.nio.file.Path;
import org.fleetlang.compiler.SolveOptions;
import org.fleetlang.model.json.ConfigurationJson;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Writes a model's solver configuration as JSON.", sortOptions = false, abbreviateSynopsis = true)
final class CompileCommand implements Subcommand {
    @Parameters(paramLabel = "FILE", description = "The model.")
    Path file = Path.of("");

    @Option(names = "--out", paramLabel = "CONFIG.json", description = "The file to write (standard output).")
    @Nullable
    Path out;

    @Mixin
    ModelOptions model = new ModelOptions();

    @Mixin
    SolverOptions solver = new SolverOptions();

    @Override
    public int run(Terminal terminal) {
        SolveOptions options = solver.parsed();
        Source source = model.read(file, terminal);
        String json = ConfigurationJson.write(options.applyTo(source.configuration()));
        OutputFile.write(out, source.inputs(), terminal, writer -> writer.write(json));
        return Exit.DONE;
    }
}
