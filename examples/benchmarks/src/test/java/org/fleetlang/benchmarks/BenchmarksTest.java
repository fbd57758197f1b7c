package org.fleetlang.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.fleetlang.benchmarks.peer.Peers;
import org.fleetlang.benchmarks.suite.Model;
import org.fleetlang.benchmarks.suite.Result;
import org.fleetlang.benchmarks.suite.Trial;
import org.fleetlang.benchmarks.table.RecordTable;
import org.fleetlang.compiler.CompileOptions;
import org.fleetlang.compiler.FleetCompiler;
import org.fleetlang.model.Configuration;
import org.fleetlang.model.SolverSettings;
import org.fleetlang.model.plan.Plan;
import org.fleetlang.model.testing.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BenchmarksTest {
    /** Two orders that one truck serves on a round trip of 80 km. */
    private static final String MODEL = """
            problem delivery
            vehicle Truck { payload 10 kg, speed 60 km/h }
            fleet Trucks { vehicles 2 Truck, home Base, latest 09:00 }
            costs { vehicle 1000 USD, distance 1 USD/km }
            place Base at (0 km, 0 km)
            place A at (10 km, 0 km)
            place B at (20 km, 0 km)
            place C at (40 km, 0 km)
            order One { weight 5 kg, pickup A for 10 min, deliver C during 00:00 .. 03:00 }
            order Two { weight 5 kg, pickup B during 00:45 .. 01:00, deliver C for 5 min }
            """;

    @TempDir
    Path folder;

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @ParameterizedTest
    @ValueSource(strings = {"jsprit", "ortools"})
    void aPeersPlanPassesTheCheckerAndIsSetAgainstTheRecords(String peer) {
        Configuration configuration = FleetCompiler.compile(folder.resolve("tiny.fleet"), MODEL, CompileOptions.NONE)
                .configuration();
        Plan plan = Peers.solve(configuration.withSolver(
                SolverSettings.DEFAULTS.withMethod(peer).withSeconds(2)));
        List<Result> results = Stream.of(new Model.Best(1, 64), new Model.Best(1, 80), new Model.Best(0, 10))
                .map(best -> new Trial(new Model("tiny", () -> configuration, best), peer, 2.0, 1, 1, List.of()))
                .map(trial -> Result.checked(trial, configuration.problem(), plan))
                .toList();
        assertThat(RecordTable.summary(results, null))
                .contains("| " + peer + " | 2 s | 3 of 3 | 1 | 2 | 12.50 % | 25.00 % | 1 |");
    }

    @Test
    void runsASuiteAndFailsOnceAPlanBreaksARule() throws IOException {
        Shared.require(Files.exists(Trials.FLEET), "needs the packaged fleet command");
        Files.writeString(Files.createDirectories(folder.resolve("models")).resolve("regional-8.fleet"), MODEL);
        assertThat(run("regional", "--models", "*-8", "--methods", "search"))
                .as(err.toString())
                .isZero();
        assertThat(out.toString())
                .containsPattern(
                        "regional-8 \\| search \\| \\w+ \\| 1080.00 \\| 0.00 % .*ends in 1 s: (met|\\*\\*missed)");

        Path plan = folder.resolve("runs/regional/regional-8.search.free.t1.seed1.plan.json");
        Files.writeString(plan, Files.readString(plan).replace("\"to\": \"C\"", "\"to\": \"B\""));
        assertThat(run("regional", "--models", "*-8", "--methods", "search", "--resume"))
                .isEqualTo(1);
        assertThat(out.toString()).contains("BROKEN: Trucks-1");
    }

    @Test
    void namesWhatIsMissing() {
        assertThat(run("lilim")).isEqualTo(2);
        assertThat(run("montoya")).isEqualTo(1);
        assertThat(err.toString()).contains("there is no suite lilim; choose all, or from drayage,", "with --data");
    }

    private int run(String... arguments) {
        Stream<String> places = Stream.of(
                "--data", folder.toString(), "--out", folder.resolve("runs").toString());
        return Benchmarks.run(
                new PrintWriter(out),
                new PrintWriter(err),
                Stream.concat(Stream.of(arguments), places).toArray(String[]::new));
    }
}
