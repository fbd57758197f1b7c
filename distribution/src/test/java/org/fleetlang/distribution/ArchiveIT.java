package org.fleetlang.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fleetlang.distribution.Install.Result;
import org.fleetlang.distribution.Install.Running;
import org.fleetlang.model.Limits;
import org.fleetlang.model.json.PlanJson;
import org.fleetlang.model.plan.Ending;
import org.fleetlang.model.testing.Shared;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Uses the release archive as a user does: unpacked in a folder with a space in its name, one process for each command. */
class ArchiveIT {
    private static final List<String> ONE_OF_EACH = List.of(
            "corridor/corridor-4.fleet",
            "drayage/harbor-5.fleet",
            "delivery/regional-8.fleet",
            "bookings/bookings-35.fleet");
    private static Install install;

    @BeforeAll
    static void unpack(@TempDir Path folder) throws Exception {
        install = Install.unpack(folder);
    }

    @Test
    void solvesAndVerifiesEveryKindOfModelWithoutWritingToItsFolder() throws Exception {
        List<String> before = listing(install.home());
        solvesEveryKind(install);
        assertThat(listing(install.home())).isEqualTo(before);
        assertThat(install.home().resolve("lib/native").toFile().list()).hasSize(1);
        assertThat(before).noneMatch(file -> file.contains("spark"));
    }

    @Test
    void solvesOnJava25() throws Exception {
        String[] installed =
                Objects.requireNonNullElse(Path.of("/usr/lib/jvm").toFile().list(), new String[0]);
        Optional<String> newer =
                Stream.of(installed).filter(name -> name.contains("-25")).findFirst();
        Shared.require(newer.isPresent(), "needs Java 25 in /usr/lib/jvm");
        solvesEveryKind(install.with("JAVA_HOME", "/usr/lib/jvm/" + newer.orElseThrow()));
    }

    @Test
    void twoFirstRunsAtOnceShareTheCacheAndGiveTheSamePlanAsLaterOnes(@TempDir Path cache) throws Exception {
        Install fresh = install.with("FLEET_CACHE", cache.toString());
        String[] args = {
            "solve", install.example("drayage/harbor-5.fleet"), "--iterations", "200", "--threads", "2", "--json"
        };
        List<Running> first = List.of(fresh.start(args), fresh.start(args));
        List<Result> results =
                new ArrayList<>(List.of(first.get(0).finish(), first.get(1).finish()));
        for (int i = 0; i < 3; i++) {
            results.add(fresh.fleet(args));
        }
        assertThat(results).allMatch(result -> result.status() == 0);
        assertThat(results.stream()
                        .map(result -> result.out().replaceAll("\"seconds\": [-\\d.E]+", ""))
                        .distinct())
                .hasSize(1);
    }

    @Test
    void worksThroughALinkInAnAsciiLocaleWithAnyFileNameAndNoCache() throws Exception {
        String script = """
                name=$(printf 'Z\\303\\274rich $(x) *.fleet')
                sed "s/Tractor/$(printf 'Z\\303\\274g')/" "$2" > "$name"
                ln -s "$1" link
                LC_ALL=C FLEET_CACHE=/dev/null/none JAVA_OPTS='-Duser.language=tr -Duser.country=TR' ./link solve "$name"
                """;
        Result result = install.launch(List.of(
                        "sh",
                        "-c",
                        script,
                        "sh",
                        install.home().resolve("bin/fleet").toString(),
                        install.example("corridor/florida.fleet")))
                .finish();
        assertThat(result.out()).as(result.err()).contains("Zürich $(x) *", "3828.21 USD");
    }

    @Test
    void aSignalEndsALongSolveWithItsBestPlan() throws Exception {
        String model = install.example("corridor/corridor-25.fleet");
        Running solve = install.start("solve", model, "--time", "10min", "--out", "stopped");
        while (solve.process().isAlive() && !Files.readString(solve.err()).contains("cost")) {
            Thread.sleep(100);
        }
        // The JVM treats this as it does Ctrl-C, which a process started in the background ignores.
        solve.process().destroy();
        assertThat(solve.finish().status()).isZero();
        assertThat(PlanJson.read(install.work().resolve("stopped/plan.json"))
                        .solver()
                        .ended())
                .isEqualTo(Ending.CANCELLED);
        assertThat(install.fleet("verify", model, "stopped/plan.json").status()).isZero();
    }

    @Test
    void withoutItsNativeJarItStillChecksAndSaysWhatIsMissing(@TempDir Path folder) throws Exception {
        Install damaged = Install.unpack(folder);
        Path natives = damaged.home().resolve("lib/native");
        Files.delete(natives.resolve(natives.toFile().list()[0]));
        assertThat(damaged.fleet("check", damaged.example("drayage/harbor-5.fleet"))
                        .status())
                .isZero();
        Result result = damaged.fleet("solve", damaged.example("drayage/harbor-5.fleet"), "--quiet");
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).hasLineCount(1).contains("native library for", "com.google.ortools:ortools-");
    }

    @Test
    void pastALimitTheRefusalNeedsLittleMemory() throws Exception {
        Install small = install.with("JAVA_OPTS", "-Xmx256m");
        String harbor = Files.readString(Path.of(install.example("drayage/harbor-5.fleet")));
        Map<String, String> models = Map.of(
                "size", " ".repeat(Limits.FILE_BYTES + 1),
                "nesting", "costs " + "{ weights ".repeat(100_000),
                "vehicles", harbor.replace("vehicles 5", "vehicles 2000000000"),
                "jobs", harbor.replace("containers 8", "containers 2000000000"),
                "steps", harbor.replace("step 5 min", "step 0.01 s"),
                "runs",
                        harbor + "study Huge {"
                                + Stream.of("Depot", "North", "Midway", "South", "Port")
                                        .map(place ->
                                                " vary " + place + ".plugs { 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12 }")
                                        .collect(Collectors.joining())
                                + " }");
        for (Map.Entry<String, String> model : models.entrySet()) {
            Result result = small.fleet(
                    "solve",
                    Files.writeString(install.work().resolve("huge.fleet"), model.getValue())
                            .toString());
            assertThat(result.status()).as(model.getKey()).isEqualTo(1);
            assertThat(result.err()).as(model.getKey()).contains("limit").doesNotContain("out of memory", "Exception");
        }
    }

    @Test
    void runningOutOfMemoryIsOneMessage() throws Exception {
        String places = IntStream.range(0, 150_000)
                .mapToObj(i -> "place P" + i + " at (1 km, 2 km)\n")
                .collect(Collectors.joining());
        Path model = Files.writeString(install.work().resolve("many.fleet"), "problem delivery\n" + places);
        // The memory ends in another part of the reader at each size.
        for (String heap : new String[] {"-Xmx24m", "-Xmx40m", "-Xmx56m"}) {
            Result result = install.with("JAVA_OPTS", heap).fleet("check", model.toString());
            assertThat(result.status()).isEqualTo(1);
            assertThat(result.err()).hasLineCount(1).contains("memory", "-Xmx");
        }
    }

    @Test
    void theLanguageServerAnswers() throws Exception {
        Running server = install.start("lsp");
        String request = "{\"jsonrpc\":\"2.0\",\"id\":1,\"method\":\"initialize\",\"params\":{\"capabilities\":{}}}";
        server.process()
                .getOutputStream()
                .write(("Content-Length: " + request.length() + "\r\n\r\n" + request).getBytes(StandardCharsets.UTF_8));
        server.process().getOutputStream().flush();
        for (int i = 0;
                i < 600
                        && server.process().isAlive()
                        && !Files.readString(server.out()).contains("\"id\":1");
                i++) {
            Thread.sleep(100);
        }
        server.process().getOutputStream().close();
        Result result = server.finish();
        assertThat(result.out()).as(result.err()).startsWith("Content-Length").contains("completionProvider");
    }

    private static void solvesEveryKind(Install where) throws Exception {
        for (String example : ONE_OF_EACH) {
            Result solved =
                    where.fleet("solve", where.example(example), "--iterations", "100", "--quiet", "--out", "plan out");
            assertThat(solved.status()).as(solved.err()).isZero();
            assertThat(solved.err()).startsWith("Wrote ").hasLineCount(1);
            assertThat(where.fleet("verify", where.example(example), "plan out/plan.json")
                            .out())
                    .contains("valid, cost");
        }
    }

    private static List<String> listing(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.map(file ->
                            folder.relativize(file) + " " + file.toFile().lastModified())
                    .filter(file -> !file.startsWith("docs"))
                    .sorted()
                    .toList();
        }
    }
}
