package org.fleetlang.compiler.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.fleetlang.compiler.Compilation;
import org.fleetlang.compiler.CompileOptions;
import org.fleetlang.compiler.FleetCompiler;
import org.fleetlang.language.formatting.FleetFormatter;
import org.fleetlang.model.Charger;
import org.fleetlang.model.Problem;
import org.fleetlang.model.Stop;
import org.fleetlang.model.Window;
import org.fleetlang.model.testing.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PublishedInstancesTest {

    @ParameterizedTest
    @CsvSource({"SCHNEIDER, schneider", "GOEKE, goeke", "LILIM, lilim/100", "MONTOYA, montoya"})
    void becomeTidyModelsWithNoWarning(InstanceFormat format, String set) throws Exception {
        List<Path> files;
        try (Stream<Path> all = Files.walk(Shared.path("benchmarks/" + set))) {
            files = all.filter(file -> file.toString().matches(".*\\.(txt|xml)"))
                    .sorted()
                    .toList();
        }
        assertThat(files).isNotEmpty();
        for (Path file : files) {
            String model = format.toModel(file);
            assertThat(compile(model).diagnostics()).as(file.toString()).isEmpty();
            assertThat(FleetFormatter.format(model)).as(file.toString()).isEqualTo(model);
        }
    }

    @Test
    void theCompiledModelHasTheFiguresOfTheFile(@TempDir Path folder) throws Exception {
        Path file = Files.writeString(
                folder.resolve("sample"), Samples.of(InstanceFormat.SCHNEIDER).replace("D0", "1-a"));
        Problem problem =
                compile(InstanceFormat.SCHNEIDER.toModel(file)).configuration().problem();
        Charger charger = problem.places().stream()
                .flatMap(place -> place.chargers().stream())
                .findFirst()
                .orElseThrow();
        assertThat(60 / charger.powerKw().max()).isCloseTo(0.7, within(1e-15));
        assertThat(problem.fleets().get(0).home()).isEqualTo("1-a");
        assertThat(problem.fleets().get(0).vehicle().batteryKwh()).isEqualTo(70.25);
        assertThat(problem.orders().get(0).deliver()).isEqualTo(new Stop("C7", new Window(3600, 12_000), 900));
    }

    private static Compilation compile(String model) {
        return FleetCompiler.compile(Path.of("imported.fleet"), model, CompileOptions.NONE);
    }
}
