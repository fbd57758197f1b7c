package org.fleetlang.solver.mip;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each case needs JVMs of its own. Their whole output is compared, which also shows that solving is silent. */
class NativeLibraryTest {
    private static final List<String> CLASS_PATH =
            List.of(System.getProperty("java.class.path").split(File.pathSeparator, -1));
    private static final String ARTIFACT = "ortools-" + Platform.name();
    private static final String SOLVED = "ortools -3.5 -3.0";

    @TempDir
    Path folder;

    @Test
    void twoFirstRunsShareACacheThatMendsItself() throws Exception {
        Path cache = folder.resolve("my cache");
        Process first = start("ortools", CLASS_PATH, "-Dfleet.cache=" + cache);
        Process second = start("ortools", CLASS_PATH, "-Dfleet.cache=" + cache);
        assertThat(output(first)).containsExactly(SOLVED, SOLVED);
        assertThat(output(second)).containsExactly(SOLVED, SOLVED);

        List<Path> files = files(cache);
        assertThat(files).noneMatch(file -> file.toString().endsWith(".tmp"));
        Path largest = Collections.max(
                files, Comparator.comparingLong(file -> file.toFile().length()));
        long unpacked = largest.toFile().lastModified();
        Files.writeString(largest.resolveSibling(System.mapLibraryName("jniortools")), "cut short");
        assertThat(output(start("ortools", CLASS_PATH, "-Dfleet.cache=" + cache)))
                .containsExactly(SOLVED, SOLVED);
        assertThat(largest.toFile().lastModified()).isEqualTo(unpacked);
    }

    @Test
    void fallsBackToATemporaryFolderAndLeavesNothingThere() throws Exception {
        Path blocked = Files.createFile(folder.resolve("file"));
        Path temporary = Files.createDirectory(folder.resolve("tmp"));
        assertThat(output(start("ortools", CLASS_PATH, "-Dfleet.cache=" + blocked, "-Djava.io.tmpdir=" + temporary)))
                .containsExactly(SOLVED, SOLVED);
        assertThat(Platform.isWindows() ? List.of() : files(temporary)).isEmpty();
    }

    @Test
    void ignoresAFolderOfTheSameNameInAnotherJar() throws Exception {
        Files.createFile(Files.createDirectory(folder.resolve(ARTIFACT)).resolve("dummy.txt"));
        String decoy = folder.resolve("decoy.jar").toString();
        CplexDouble.tool("jar", "cf", decoy, "-C", folder.toString(), ARTIFACT);
        assertThat(output(start(
                        "ortools",
                        Stream.concat(Stream.of(decoy), CLASS_PATH.stream()).toList())))
                .containsExactly(SOLVED, SOLVED);
    }

    @Test
    void namesThePlatformAndTheJarThatIsMissing() throws Exception {
        List<String> without =
                CLASS_PATH.stream().filter(entry -> !entry.contains(ARTIFACT)).toList();
        assertThat(output(start("ortools", without)))
                .hasSize(2)
                .allMatch(line -> line.contains("is missing") && line.contains("com.google.ortools:" + ARTIFACT));
    }

    @Test
    void twoClassLoadersShareOneCplex() throws Exception {
        Path studio = CplexDouble.install(folder.resolve("CPLEX Studio"));
        assertThat(output(start("auto", CLASS_PATH, "-Dfleet.cplex=" + studio)))
                .containsExactly("cplex -3.5 -3.0", "cplex -3.5 -3.0");
    }

    private static Process start(String choice, List<String> classPath, String... options) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "--enable-native-access=ALL-UNNAMED"));
        command.addAll(List.of(options));
        command.addAll(List.of("-cp", String.join(File.pathSeparator, classPath), SolveOnce.class.getName(), choice));
        return new ProcessBuilder(command).redirectErrorStream(true).start();
    }

    private static List<String> output(Process process) throws IOException, InterruptedException {
        String text = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(text).isZero();
        return text.lines().filter(line -> !line.startsWith("Picked up ")).toList();
    }

    private static List<Path> files(Path root) throws IOException {
        try (Stream<Path> files = Files.walk(root)) {
            return files.filter(Files::isRegularFile).toList();
        }
    }
}
