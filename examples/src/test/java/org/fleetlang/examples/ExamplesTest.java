package org.fleetlang.examples;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fleetlang.compiler.Compilation;
import org.fleetlang.compiler.CompileOptions;
import org.fleetlang.compiler.FleetCompiler;
import org.fleetlang.compiler.Study;
import org.fleetlang.language.formatting.FleetFormatter;
import org.fleetlang.model.Configuration;
import org.fleetlang.model.Problem;
import org.fleetlang.model.Setback;
import org.fleetlang.model.SolverSettings;
import org.fleetlang.model.json.ConfigurationJson;
import org.fleetlang.model.json.PlanJson;
import org.fleetlang.model.plan.Plan;
import org.fleetlang.model.testing.Shared;
import org.fleetlang.solver.Planner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every example validates, survives the formatter, solves and passes the checker, in each of its scenarios too. */
class ExamplesTest {
    private static final SolverSettings BRIEF =
            SolverSettings.DEFAULTS.withIterations(100).withSeconds(60).withGap(0.02);

    static Stream<Path> examples() throws IOException {
        List<Path> models = new ArrayList<>();
        for (String folder : List.of("corridor", "drayage", "delivery", "bookings", "tables")) {
            models.addAll(modelsIn(Shared.root().resolve("examples").resolve(folder)));
        }
        return models.stream();
    }

    @ParameterizedTest
    @MethodSource("examples")
    void isCleanAndSolves(Path model) throws IOException {
        Compilation compilation = FleetCompiler.compile(model);
        assertThat(compilation.diagnostics()).isEmpty();
        assertThat(FleetFormatter.format(Files.readString(model))).isEqualTo(Files.readString(model));
        Problem problem = compilation.configuration().problem();
        Plan plan = Planner.of(problem, BRIEF).solve();
        Models.assertValid(problem, plan);
        assertFitsSchema(PlanJson.SCHEMA, PlanJson.write(plan));
        for (String scenario : compilation.scenarios()) {
            Problem changed = compilation
                    .with(new CompileOptions(scenario, List.of()))
                    .configuration()
                    .problem();
            Planner planner = Planner.of(changed, BRIEF);
            Models.assertValid(
                    changed,
                    changed.disruptions().setbacks().isEmpty()
                            ? planner.solve()
                            : planner.replan(
                                    plan,
                                    changed.disruptions().setbacks().stream()
                                            .mapToDouble(Setback::time)
                                            .max()
                                            .orElseThrow()));
        }
        for (Study study : compilation.studies()) {
            assertThat(IntStream.range(0, study.runs())
                            .mapToObj(run -> compilation.with(CompileOptions.NONE.plus(study.sets(run)))))
                    .allMatch(run -> !run.hasErrors() || run.provedInfeasible());
        }
    }

    @Test
    void everySharedModelCompilesToAConfigurationThatFitsTheSchemaAndReadsBack() throws IOException {
        List<Path> models = modelsIn(Shared.path("models"));
        assertThat(models).isNotEmpty();
        for (Path model : models) {
            Configuration configuration = FleetCompiler.compile(model).configuration();
            String json = ConfigurationJson.write(configuration);
            assertFitsSchema(ConfigurationJson.SCHEMA, json);
            assertThat(ConfigurationJson.parse(json)).isEqualTo(configuration);
        }
    }

    private static List<Path> modelsIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(".fleet"))
                    .sorted()
                    .toList();
        }
    }

    private static void assertFitsSchema(String schema, String json) throws IOException {
        try (InputStream in = Plan.class.getResourceAsStream(schema)) {
            assertThat(SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                            .getSchema(in)
                            .validate(json, InputFormat.JSON))
                    .isEmpty();
        }
    }
}
