package org.fleetlang.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.fleetlang.model.json.PlanJson;
import org.fleetlang.model.plan.Plan;

/** Reads a plan named on the command line. */
final class PlanFile {
    private PlanFile() {}

    static Plan read(Path file) {
        try {
            return PlanJson.read(file);
        } catch (IOException e) {
            throw Failure.reading(file, e);
        }
    }
}
