package org.fleetlang.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.fleetlang.compiler.Compilation;
import org.fleetlang.compiler.CompileOptions;
import org.fleetlang.compiler.FleetCompiler;
import org.fleetlang.model.json.ConfigurationJson;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that change a model as it is read. */
final class ModelOptions {
    @Option(names = "--scenario", paramLabel = "NAME", description = "Applies a scenario of the model.")
    @Nullable
    String scenario;

    @Option(
            names = "--set",
            paramLabel = "PATH=VALUE",
            description = "Changes one quantity, as in --set 'Tractor.battery=400 kWh'. Repeatable.")
    List<String> sets = new ArrayList<>();

    CompileOptions compileOptions() {
        return new CompileOptions(scenario, sets);
    }

    /** Reads a model or, from a .json file, a compiled configuration, and prints its warnings and errors. */
    Source read(Path file, Terminal terminal) {
        if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".json")) {
            Compilation compilation = FleetCompiler.compile(file, compileOptions());
            return Source.compiled(file, compilation, terminal);
        }
        if (scenario != null || !sets.isEmpty()) {
            throw new Failure(
                    Exit.USAGE,
                    file
                            + " is a compiled configuration, which --scenario and --set cannot change; give them with the .fleet file");
        }
        try {
            return Source.stored(file, ConfigurationJson.read(file));
        } catch (IOException e) {
            throw Failure.reading(file, e);
        }
    }
}
