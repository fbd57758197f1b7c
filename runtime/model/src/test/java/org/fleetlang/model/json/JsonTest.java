package org.fleetlang.model.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.fleetlang.model.Closure;
import org.fleetlang.model.Configuration;
import org.fleetlang.model.Curve;
import org.fleetlang.model.Disruptions;
import org.fleetlang.model.Incident;
import org.fleetlang.model.Problem;
import org.fleetlang.model.Samples;
import org.fleetlang.model.Samples.Sample;
import org.fleetlang.model.Setback;
import org.fleetlang.model.SolverSettings;
import org.fleetlang.model.Subject;
import org.fleetlang.model.Travel;
import org.fleetlang.model.TravelMatrix;
import org.fleetlang.model.Window;
import org.fleetlang.model.check.PlanChecker;
import org.fleetlang.model.plan.Activity;
import org.fleetlang.model.plan.Ending;
import org.fleetlang.model.plan.Plan;
import org.fleetlang.model.plan.Progress;
import org.fleetlang.model.plan.Remedy;
import org.fleetlang.model.plan.ShadowPrice;
import org.fleetlang.model.plan.SolverInfo;
import org.fleetlang.model.plan.Status;
import org.fleetlang.model.plan.Unserved;
import org.fleetlang.model.screen.Screening;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class JsonTest {
    private static final String CORRIDOR = ConfigurationJson.write(configuration(Samples.corridor()));

    static Stream<Sample> samples() {
        TravelMatrix matrix = new TravelMatrix(
                List.of("Depot", "A"), new double[][] {{0, 60}, {Samples.NEVER, 0}}, new double[][] {{0, 9}, {9, 0}});
        Disruptions all = new Disruptions(
                List.of(new Incident("A", "Depot", true, Window.ALWAYS, 5)),
                List.of(new Closure("A", new Window(1, 2))),
                List.of(new Setback("F-1", 1, 2, 3)));
        return Stream.concat(
                Samples.all(),
                Stream.of(Samples.bookings()
                        .with(p -> p.travel(new Travel(List.of(), List.of(), matrix, 1, Curve.constant(50)))
                                .disruptions(all))));
    }

    @ParameterizedTest
    @MethodSource("samples")
    void whatIsWrittenFitsItsSchemaAndReadsBackEqual(Sample sample) throws IOException {
        String json = ConfigurationJson.write(configuration(sample));
        assertThat(ConfigurationJson.parse(json)).isEqualTo(configuration(sample));
        assertThat(schemaFaults(ConfigurationJson.SCHEMA, json)).isEmpty();
        assertThat(PlanJson.parse(PlanJson.write(plan(sample)))).isEqualTo(plan(sample));
        assertThat(schemaFaults(PlanJson.SCHEMA, PlanJson.write(plan(sample)))).isEmpty();
    }

    @Test
    void theSchemasRejectWhatIsWrong() throws IOException {
        assertThat(schemaFaults(ConfigurationJson.SCHEMA, CORRIDOR.replace("batteryKwh", "battery")))
                .isNotEmpty();
        assertThat(schemaFaults(
                        PlanJson.SCHEMA,
                        PlanJson.write(plan(Samples.corridor())).replace("\"drive\"", "\"fly\"")))
                .isNotEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "format": 1        | "format": 2          | the solver configuration has format 2, but this release reads format 1
            "batteryKwh": 100.0 | "batteryKwh": -1     | problem.fleets[0].vehicle: vehicle Truck: battery is -1.0, but must be a finite number, 0 or more
            "batteryKwh": 100.0 | "batteryKwh": "much" | problem.fleets[0].vehicle.batteryKwh: expected a number
            "count": 2,        | ''                   | problem.fleets[0].count: this field needs a value
            "count": 2         | "count": 2.5         | problem.fleets[0].count: expected a whole number
            "home": "West"     | "home": null         | problem.fleets[0].home: this field needs a value
            "home": "West"     | "home": "Wast"       | fleet F names the unknown place Wast
            "platoon"          | "convoy"             | problem.convoy: unknown field
            "corridor"         | "maze"               | problem.kind: expected one of [drayage, corridor, delivery, bookings]
            "count": 2,        | "count": 2,,         | not valid JSON
            """)
    void aFaultIsNamedWithItsPlace(String good, String bad, String message) {
        assertThatThrownBy(() -> ConfigurationJson.parse(CORRIDOR.replace(good, bad)))
                .isInstanceOf(JsonFormatException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aPlanMadeElsewhereNeedsOnlyItsVehicles() throws IOException {
        Plan plan = PlanJson.parse("""
                {"by": "hand", "vehicles": [{"id": "1", "fleet": "F", "activities": [{"type": "wait", "start": 0, "end": 1, "soc": 1}]}]}""");
        assertThat(plan.vehicles().get(0).activities()).containsExactly(new Activity.Wait(null, 0, 1));
        assertThatThrownBy(() -> PlanJson.parse(CORRIDOR))
                .hasMessage("plan: this is not a plan: expected a JSON object with \"vehicles\"");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void aByteOrderMarkChangesNothing(String charset, @TempDir Path folder) throws IOException {
        Path file = Files.write(
                folder.resolve("saved.json"), ("\uFEFF" + CORRIDOR.replace("\n", "\r\n")).getBytes(charset));
        assertThat(ConfigurationJson.read(file)).isEqualTo(configuration(Samples.corridor()));
    }

    @Test
    void damagedFilesAreRefusedOrReadAndCheckedWithoutACrash() throws IOException {
        Random random = new Random(1);
        int refused = 0;
        for (Sample sample : samples().toList()) {
            String configuration = ConfigurationJson.write(configuration(sample));
            String plan = PlanJson.write(plan(sample));
            for (int i = 0; i < 600; i++) {
                try {
                    Problem problem = ConfigurationJson.parse(
                                    i % 2 == 0 ? damaged(configuration, random) : configuration)
                            .problem();
                    assertThat(Screening.of(problem)).isNotNull();
                    assertThat(new PlanChecker(problem)
                                    .check(PlanJson.parse(i % 2 == 0 ? plan : damaged(plan, random)))
                                    .cost())
                            .isNotNull();
                } catch (JsonFormatException e) {
                    assertThat(e.getMessage()).doesNotContain("jackson", "java.", "org.fleetlang", "`");
                    refused++;
                }
            }
        }
        assertThat(refused).isBetween(1000, 2900);
    }

    private static String damaged(String json, Random random) {
        List<String> values = List.of(
                "null",
                "-1",
                "0",
                "1e308",
                "1e999",
                "\"NaN\"",
                "\"Infinity\"",
                "\"\"",
                "[]",
                "[null]",
                "{}",
                "true",
                "99999999999",
                "[".repeat(99),
                "'",
                "");
        List<java.util.regex.MatchResult> spots = java.util.regex.Pattern.compile(
                        "\"[^\"]*\"|[-\\d.E]+|\\[]|\\{[^{}]*}")
                .matcher(json)
                .results()
                .toList();
        java.util.regex.MatchResult spot = spots.get(random.nextInt(spots.size()));
        return json.substring(0, spot.start()) + values.get(random.nextInt(values.size())) + json.substring(spot.end());
    }

    private static Configuration configuration(Sample sample) {
        return Configuration.of(
                "Zürich",
                sample.problem(),
                SolverSettings.DEFAULTS.withSeconds(2).withParameters(Map.of("ants", 3.0)));
    }

    private static Plan plan(Sample sample) {
        SolverInfo solver =
                new SolverInfo("search", "ortools", 1, 1, 2, Ending.TIME, List.of(new Progress(0.5, 3.0, null)));
        return new Plan(
                1,
                Status.FEASIBLE,
                new PlanChecker(Samples.corridor().problem())
                        .check(Samples.corridor().days())
                        .cost(),
                null,
                solver,
                sample.days(),
                List.of(new Unserved("X", "why", true)),
                List.of("note"),
                List.of(new ShadowPrice("A", null, 0, 1, 2)),
                List.of("change"),
                List.of(new Remedy(new Subject("fleet", "F", "latest"), "latest 22:40", 1)));
    }

    private static List<?> schemaFaults(String schema, String json) throws IOException {
        try (InputStream in = JsonTest.class.getResourceAsStream(schema)) {
            return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                    .getSchema(in)
                    .validate(json, InputFormat.JSON);
        }
    }
}
