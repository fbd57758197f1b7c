package org.fleetlang.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.fleetlang.language.source.Fix;
import org.fleetlang.language.source.Location;
import org.fleetlang.language.source.TextSource;
import org.fleetlang.model.Subject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each faulty model beside what the user is shown. After a failure, target/messages holds what is shown now. */
class MessagesTest {
    @ParameterizedTest
    @ValueSource(
            strings = {"syntax", "values", "names", "unsupported", "rules", "corridor", "warnings", "what-if", "empty"})
    void showsEveryFaultOfAFileInOneRun(String name) throws IOException {
        Compilation compilation =
                FleetCompiler.compile(Path.of(name + ".fleet"), resource(name + ".fleet"), CompileOptions.NONE);
        // The runtime words the proofs of impossibility, and has tests of its own for them.
        String shown = compilation.diagnostics().stream()
                .map(it -> it.code().equals("impossible")
                        ? it.render().replaceFirst("served: .*", "served: ...")
                        : it.render())
                .collect(Collectors.joining("\n", "", "\n"));
        Files.writeString(Files.createDirectories(Path.of("target", "messages")).resolve(name + ".txt"), shown);
        assertThat(shown).isEqualTo(resource(name + ".txt"));
        assertThat(compilation.hasErrors()).isEqualTo(!name.equals("warnings"));
    }

    @ParameterizedTest
    @CsvSource({
        "300 kWh, 300",
        "300 kWh, 300 kwh",
        "battery, batery",
        "vehicle Tractor, vehicel Tractor",
        "3 Tractor, 3 Tracter",
        "corridor, coridor",
        "4.5 h, '4,5 h'",
        "place East, ''"
    })
    void theFirstFixMendsTheModel(String right, String wrong) {
        String text = Models.CORRIDOR.replaceFirst(right, wrong);
        Fix fix = Models.compile(text).diagnostics().get(0).fixes().stream()
                .filter(it -> !wrong.isEmpty() || it.title().startsWith("Declare"))
                .findFirst()
                .orElseThrow();
        TextSource source = new TextSource(Path.of("model.fleet"), text);
        Location at = fix.location();
        String mended = text.substring(0, source.lineStart(at.line()) + at.column() - 1)
                + fix.replacement()
                + text.substring(source.lineStart(at.endLine()) + at.endColumn() - 1);
        assertThat(Models.compile(mended).diagnostics()).isEmpty();
    }

    @Test
    void aProofThatThereIsNoPlanPointsAtItsLine() {
        Compilation compilation = Models.compile(Models.CORRIDOR, "Tractor.battery=50kWh");
        assertThat(compilation.provedInfeasible()).isTrue();
        assertThat(compilation.configuration()).isNull();
        assertThat(compilation
                        .infeasibleConfiguration()
                        .problem()
                        .fleets()
                        .get(0)
                        .vehicle()
                        .batteryKwh())
                .isEqualTo(50);
        assertThat(Models.compile(Models.CORRIDOR).locate(new Subject("vehicle", "Tractor", "battery")))
                .isEqualTo(new Location(Path.of("model.fleet"), 2, 27, 2, 34));
    }

    @Test
    void aLongLineIsCutAroundThePlaceAndControlCharactersStayOut() {
        String shown = Models.compile(Models.CORRIDOR + "/*" + "\u001B[2J".repeat(500) + "*/ place West")
                .diagnostics()
                .get(0)
                .render();
        assertThat(shown)
                .hasSizeLessThan(400)
                .doesNotContain("\u001B")
                .contains("place West\n")
                .endsWith("^^^^");
    }

    private static String resource(String name) throws IOException {
        try (InputStream in = MessagesTest.class.getResourceAsStream("messages/" + name)) {
            return in == null ? "" : new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
