package org.fleetlang.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fleetlang.model.Limits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LimitsTest {
    @TempDir
    Path folder;

    @Test
    void fileSize() throws IOException {
        Path file = folder.resolve("huge.fleet");
        try (RandomAccessFile huge = new RandomAccessFile(file.toFile(), "rw")) {
            huge.setLength(Limits.FILE_BYTES + 1L);
        }
        assertRefused(FleetCompiler.compile(file), "file size limit of 32 MiB");
    }

    @Test
    void nesting() {
        assertRefused(Models.compile("costs " + "{ a ".repeat(100_000)), "nesting limit of 32");
    }

    @Test
    void importDepth() throws IOException {
        for (int i = 0; i < 40; i++) {
            Files.writeString(folder.resolve(i + ".fleet"), "import \"" + (i + 1) + ".fleet\"");
        }
        assertRefused(FleetCompiler.compile(folder.resolve("0.fleet")), "import depth limit of 32");
    }

    @Test
    void counts() {
        assertRefused(Models.compile(Models.CORRIDOR, "Linehaul.vehicles=100001"), "limit of 100000 vehicles");
        assertRefused(Models.compile("place P\n".repeat(Limits.PLACES + 1)), "limit of 200000 places");
        assertRefused(
                Models.beside(
                        folder,
                        Models.DELIVERY + "orders from \"o.csv\"",
                        "o.csv",
                        "name,pickup\n" + "O,Bern\n".repeat(Limits.JOBS + 1)),
                "limit of 200000 jobs");
    }

    @Test
    void containersAndTimeSteps() {
        String drayage = """
                problem drayage { step 5 min } vehicle T { speed 60 km/h } place A place B road A -- B { length 5 km }
                fleet F { vehicles 1 T, home A, latest 200:00 } load L { from A, to B }""";
        assertRefused(Models.compile(drayage, "L.containers=200001"), "limit of 200000 jobs");
        assertRefused(Models.compile(drayage, "problem.step=30s"), "limit of 20000 time steps");
    }

    @Test
    void studyRuns() {
        String values =
                IntStream.rangeClosed(1, 50).mapToObj(Integer::toString).collect(Collectors.joining(", ", "{", "}"));
        String study = "study S { vary Hub.plugs V vary Mall.plugs V vary solver.seed V }".replace("V", values);
        assertRefused(Models.compile(Models.CORRIDOR + study), "125000 runs, past the limit of 100000 study runs");
    }

    @Test
    void aHopelessFileGetsTheFirstErrorsAndSaysSo() {
        String orders = IntStream.range(0, 2000)
                .mapToObj(i -> "order O" + i + " { pickup Nowhere }\n")
                .collect(Collectors.joining());
        assertThat(Models.messages(Models.compile(Models.DELIVERY + orders)))
                .hasSize(501)
                .last()
                .asString()
                .startsWith("only the first 500 errors");
    }

    private static void assertRefused(Compilation compilation, String limit) {
        assertThat(compilation.diagnostics()).singleElement().satisfies(error -> {
            assertThat(error.code()).isEqualTo("limit");
            assertThat(error.message()).contains(limit);
        });
    }
}
