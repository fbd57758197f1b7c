package org.fleetlang.benchmarks.delivery;

import java.io.IOException;
import java.nio.file.Path;
import org.fleetlang.compiler.CompileOptions;
import org.fleetlang.compiler.FleetCompiler;
import org.fleetlang.compiler.importer.ImportException;
import org.fleetlang.compiler.importer.InstanceFormat;
import org.fleetlang.model.Problem;
import org.fleetlang.model.testing.Shared;

/** Reads public instances the way a user does: import, then compile. */
final class Instances {

    private Instances() {}

    static Problem read(String format, String file) throws IOException, ImportException {
        String model = InstanceFormat.named(format).orElseThrow().toModel(Shared.path("benchmarks/" + file));
        return FleetCompiler.compile(Path.of("imported.fleet"), model, CompileOptions.NONE)
                .configuration()
                .problem();
    }
}
