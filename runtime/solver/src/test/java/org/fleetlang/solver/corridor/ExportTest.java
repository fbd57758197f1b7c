package org.fleetlang.solver.corridor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fleetlang.solver.corridor.Corridors.fleet;
import static org.fleetlang.solver.corridor.Corridors.station;
import static org.fleetlang.solver.corridor.Corridors.twoLegs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fleetlang.model.Platoon;
import org.fleetlang.model.Problem;
import org.fleetlang.model.SolverSettings;
import org.fleetlang.model.testing.Shared;
import org.fleetlang.solver.ExportFormat;
import org.fleetlang.solver.Planner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExportTest {
    @Test
    void anotherSolverFindsTheSameOptimum(@TempDir Path folder) throws IOException, InterruptedException {
        Problem problem =
                twoLegs(station(1), fleet("F", 3)).platoon(new Platoon(0.1, 3)).build();
        Path model = folder.resolve("corridor.lp");
        Path solution = folder.resolve("solution.txt");
        try (var out = Files.newBufferedWriter(model)) {
            Planner.of(problem, SolverSettings.DEFAULTS).export(ExportFormat.LP, out);
        }
        new ProcessBuilder(Shared.program("cbc").toString(), model.toString(), "solve", "solution", solution.toString())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start()
                .waitFor();

        String verdict = Files.readAllLines(solution).get(0);
        assertThat(verdict).startsWith("Optimal");
        double ours = Corridors.solve(problem, Corridors.cold("milp")).cost().total();
        assertThat(Double.parseDouble(verdict.substring(verdict.lastIndexOf(' '))))
                .isCloseTo(ours, within(0.02));
    }
}
