package org.fleetlang.compiler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fleetlang.compiler.Models.compile;
import static org.fleetlang.compiler.Models.problem;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fleetlang.language.source.Diagnostic;
import org.fleetlang.language.source.Location;
import org.fleetlang.model.Charger;
import org.fleetlang.model.Configuration;
import org.fleetlang.model.CostTerm;
import org.fleetlang.model.Curve;
import org.fleetlang.model.DistanceUnit;
import org.fleetlang.model.Fleet;
import org.fleetlang.model.Limits;
import org.fleetlang.model.Load;
import org.fleetlang.model.Order;
import org.fleetlang.model.Place;
import org.fleetlang.model.Problem;
import org.fleetlang.model.ProblemKind;
import org.fleetlang.model.Rates;
import org.fleetlang.model.Road;
import org.fleetlang.model.SolverSettings;
import org.fleetlang.model.Vehicle;
import org.fleetlang.model.Window;
import org.fleetlang.model.testing.Shared;
import org.fleetlang.model.text.Words;
import org.fleetlang.solver.MethodSpec;
import org.fleetlang.solver.Methods;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FleetCompilerTest {
    private static final double NONE = Double.POSITIVE_INFINITY;

    @TempDir
    Path folder;

    @Test
    void everySharedModelCompilesWithoutAWord() throws IOException {
        try (Stream<Path> files = Files.walk(Shared.path("models"))) {
            List<Path> models =
                    files.filter(file -> file.toString().endsWith(".fleet")).toList();
            assertThat(models)
                    .isNotEmpty()
                    .allSatisfy(model -> assertThat(FleetCompiler.compile(model).diagnostics())
                            .isEmpty());
        }
    }

    @Test
    void resolvesUnitsDefaultsAndNames() {
        Problem problem = problem(compile("""
                problem drayage { step 15 min, traffic Rush, recharge full }
                traffic Rush { 30 mph from 07:00, 50 mph from 9.5 h }
                vehicle Tractor {
                  battery 0.25 MWh, soc 10 % .. 90 %, consumption { empty 1 kWh/km, loaded 1500 Wh/km }
                  power { 300 kW from 0 %, 100 kW from 80 % }
                }
                fleet Day { vehicles 2 Tractor, home Depot, depart 06:00 .. 07:00:30, latest 26:00, costs { labor 1 EUR/min } }
                costs { labor 30 EUR/h, lateness 100 EUR/h, weights { energy 2 } }
                station Depot { power 0.4 MW }
                place "Pier 400"
                road Depot -> "Pier 400" { length 10 mi, time 20 min }
                road "Pier 400" -> Depot { length 10 mi }
                load Imports { containers 3, from "Pier 400", to Depot, handling 10 min, by Day, revenue 200 EUR }
                """));
        Vehicle tractor = new Vehicle(
                "Tractor",
                250,
                0.1,
                0.9,
                1,
                1.5,
                NONE,
                NONE,
                new Curve(List.of(new Curve.Step(0, 300), new Curve.Step(0.8, 100))));
        Rates own = new Rates(0, 0, 0, 60, 0, 0, null, 100.0);
        assertThat(problem.fleets())
                .containsExactly(new Fleet(
                        "Day",
                        2,
                        tractor,
                        "Depot",
                        "Depot",
                        0.9,
                        0.1,
                        new Window(21_600, 25_230),
                        NONE,
                        93_600,
                        List.of(),
                        own));
        assertThat(problem.places())
                .containsExactly(Place.of("Depot", Charger.of(Limits.UNLIMITED, 400, 0)), Place.of("Pier 400"));
        assertThat(problem.loads())
                .containsExactly(new Load("Imports", 3, "Pier 400", "Depot", 0, NONE, 600, "Day", null, 200.0));
        assertThat(problem.travel().roads().get(0))
                .isEqualTo(new Road("Depot", "Pier 400", false, 16.09344, 1200.0, null));
        assertThat(problem.travel().trafficKmh().steps())
                .containsExactly(new Curve.Step(25_200, 48.28032), new Curve.Step(34_200, 80.4672));
        assertThat(List.<Object>of(
                        problem.stepSeconds(),
                        problem.fullRecharge(),
                        problem.currency(),
                        problem.distanceUnit(),
                        problem.weights()))
                .containsExactly(900.0, true, "EUR", DistanceUnit.MI, Map.of(CostTerm.ENERGY, 2.0));
    }

    @Test
    void theConfigurationNamesTheMethodWithAllItsParameters() throws IOException {
        MethodSpec method = Methods.of(ProblemKind.DELIVERY).stream()
                .filter(it -> !it.parameters().isEmpty())
                .findFirst()
                .orElseThrow();
        MethodSpec.Parameter parameter = method.parameters().get(0);
        String block = "solver { method %s time 2 min seed 7 gap 1 %% %s ".formatted(method.name(), parameter.name());
        Configuration configuration = compile(Models.DELIVERY + block + Words.number(parameter.min(), 9) + " }")
                .configuration();
        SolverSettings wanted = SolverSettings.DEFAULTS
                .withMethod(method.name())
                .withSeconds(120)
                .withSeed(7)
                .withGap(0.01);
        assertThat(configuration.solver())
                .isEqualTo(Methods.complete(
                        ProblemKind.DELIVERY, wanted.withParameters(Map.of(parameter.name(), parameter.min()))));
        assertThat(Models.messages(compile(Models.DELIVERY + block + "-99999 }")))
                .singleElement()
                .asString()
                .contains("is -99999, but must be a");
        assertThat(Models.messages(compile(Models.DELIVERY + "solver { colour 3 }")))
                .singleElement()
                .asString()
                .contains("has no parameter colour");
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, true",
        "UTF-16LE, true",
        "UTF-16BE, true",
        "UTF-16LE, false",
        "UTF-16BE, false",
        "UTF-32LE, true",
        "windows-1252, false"
    })
    void encodingAndLineEndsChangeNeitherResultNorLines(String charset, boolean mark) throws IOException {
        String text = "// Größe\n" + Models.DELIVERY + "place Idle at geo(0, 0)";
        for (String lineEnd : List.of("\n", "\r\n", "\r")) {
            Path file = Files.write(
                    folder.resolve("model.fleet"),
                    ((mark ? "\uFEFF" : "") + text.replace("\n", lineEnd)).getBytes(Charset.forName(charset)));
            Compilation compilation = FleetCompiler.compile(file);
            assertThat(compilation.configuration()).isEqualTo(compile(text).configuration());
            assertThat(compilation.diagnostics())
                    .extracting(Diagnostic::location)
                    .containsExactly(new Location(file, 9, 7, 9, 11));
        }
    }

    @Test
    void localeAndDecomposedAccentsChangeNothing() {
        Configuration plain = compile(Models.DELIVERY).configuration();
        Locale before = Locale.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag("tr-TR"));
            assertThat(compile(Models.DELIVERY.replaceFirst("ü", "u\u0308")).configuration())
                    .isEqualTo(plain);
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void threadsDoNotDisturbEachOther() {
        Compilation shared = compile(Models.CORRIDOR);
        assertThat(IntStream.range(200, 400).parallel()).allSatisfy(kwh -> {
            Compilation variant = shared.with(CompileOptions.NONE.plus(List.of("Tractor.battery=" + kwh + "kWh")));
            assertThat(problem(variant)).isEqualTo(problem(compile(Models.CORRIDOR.replace("300 kWh", kwh + " kWh"))));
        });
    }

    @Test
    void importsAreRelativeAndReadOnce() throws IOException {
        Files.createDirectory(folder.resolve("parts"));
        Files.writeString(folder.resolve("parts/a.fleet"), "import \"b.fleet\" import \"../parts/b.fleet\"");
        Compilation compilation = Models.beside(
                folder, "import \"parts\\a.fleet\" order More { deliver Bern }", "parts/b.fleet", Models.DELIVERY);
        assertThat(problem(compilation).orders()).extracting(Order::name).containsExactly("Paper", "More");
        assertThat(compilation.inputs())
                .containsExactly(
                        folder.resolve("model.fleet"),
                        folder.resolve("parts/a.fleet"),
                        folder.resolve("parts/b.fleet"));
        Symbol bern = compilation.symbols().stream()
                .filter(symbol -> symbol.name().equals("Bern"))
                .findFirst()
                .orElseThrow();
        assertThat(bern.references())
                .extracting(Location::file)
                .containsExactly(folder.resolve("parts/b.fleet"), folder.resolve("model.fleet"));
    }

    @Test
    void aCycleOfImportsIsOneError() {
        assertThat(Models.messages(Models.beside(
                        folder, Models.DELIVERY + "import \"a.fleet\"", "a.fleet", "import \"model.fleet\"")))
                .containsExactly("imports run in a cycle, model.fleet -> a.fleet -> model.fleet; remove one of them");
    }

    @Test
    void aMissingImportIsOneErrorAndStillAnInput() {
        Compilation compilation = Models.beside(
                folder, "import \"depot.fleet\" order More { deliver Bern }", "depots.fleet", Models.DELIVERY);
        assertThat(Models.messages(compilation))
                .containsExactly("there is no file " + folder.resolve("depot.fleet") + "; did you mean depots.fleet?");
        assertThat(compilation.inputs()).contains(folder.resolve("depot.fleet"));
    }
}
