package org.fleetlang.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.fleetlang.model.Configuration;
import org.fleetlang.solver.Refusal;
import org.fleetlang.study.Sizing;
import org.fleetlang.study.StudyRunner;
import org.fleetlang.study.output.StudySummary;
import org.fleetlang.study.result.Axis;
import org.fleetlang.study.result.Grid;
import org.fleetlang.study.result.Results;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Runs on the packaged jars, with separate executor JVMs on loopback. */
@Timeout(300)
class SparkIT {
    private static final Grid PRICES = new Grid(
            "Prices",
            List.of(new Axis(
                    "Half.price",
                    IntStream.range(0, 40).mapToObj(String::valueOf).toList())));

    @TempDir
    Path folder;

    @Test
    void aClusterThatLosesAnExecutorGivesTheRowsOfALocalRun() throws IOException {
        Results local = StudyRunner.of(PRICES, SparkIT::run).run(folder.resolve("local"));
        List<ProcessHandle> killed = new ArrayList<>();
        Results cluster = StudyRunner.of(PRICES, SparkIT::run)
                .onSpark("local-cluster[2,1,1024]")
                .onProgress(progress -> {
                    if (progress.done() == 12) {
                        killed.add(killOneExecutor());
                    }
                })
                .run(folder.resolve("cluster"));
        assertThat(killed).singleElement().matches(executor -> !executor.isAlive());
        assertThat(local.errors()).isEqualTo(1);
        assertThat(cluster.rows())
                .usingRecursiveFieldByFieldElementComparatorIgnoringFields("seconds")
                .isEqualTo(local.rows());
    }

    @Test
    void theJobJarRunsAPackUnderSparkSubmit() throws IOException, InterruptedException {
        StudyRunner runner = StudyRunner.of(Sizing.GRID, Sizing::run);
        Results local = runner.run(folder.resolve("local"));
        Path pack = folder.resolve("my study.zip");
        runner.pack(pack);
        Path output = folder.resolve("output.txt");
        Process submit = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        Path.of(System.getenv("SPARK_HOME"), "jars") + File.separator + "*",
                        "org.apache.spark.deploy.SparkSubmit",
                        "--master",
                        "local[2]",
                        "--conf",
                        "spark.ui.enabled=false",
                        System.getProperty("fleet.job.jar"),
                        pack.toString(),
                        folder.resolve("submitted").toString())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
        try {
            assertThat(submit.waitFor()).as(Files.readString(output)).isZero();
        } finally {
            submit.destroyForcibly();
        }
        assertThat(Files.readAllLines(output))
                .containsAll(StudySummary.of(local).lines().toList());
        assertThat(folder.resolve("submitted").resolve(StudyRunner.PAGE)).isNotEmptyFile();
    }

    @Test
    void aWrongMasterGetsOneClearMessage() {
        assertThatThrownBy(() -> StudyRunner.of(Sizing.GRID, Sizing::run)
                        .onSpark("local[many]")
                        .run(folder))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("Spark did not start on master local[many]");
    }

    /** With an infeasible run, a refused one, and one that loads the native solver. */
    private static Configuration run(int run) {
        Configuration configuration = Sizing.configuration(run == 0 ? 40 : 60, run);
        String method = run == 1 ? "unknown" : run == 2 ? "milp" : "search";
        return configuration.withSolver(configuration.solver().withMethod(method));
    }

    /** The cluster's workers live in this JVM, so its children are their executors. */
    private static ProcessHandle killOneExecutor() {
        ProcessHandle executor = ProcessHandle.current()
                .children()
                .filter(child -> child.info().commandLine().orElse("").contains("ExecutorBackend"))
                .min(Comparator.comparingLong(ProcessHandle::pid))
                .orElseThrow();
        executor.destroyForcibly();
        return executor;
    }
}
