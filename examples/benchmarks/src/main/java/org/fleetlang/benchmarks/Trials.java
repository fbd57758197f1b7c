package org.fleetlang.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.fleetlang.benchmarks.peer.Peers;
import org.fleetlang.benchmarks.suite.Result;
import org.fleetlang.benchmarks.suite.Trial;
import org.fleetlang.model.Configuration;
import org.fleetlang.model.io.WholeFile;
import org.fleetlang.model.json.ConfigurationJson;
import org.fleetlang.model.json.PlanJson;
import org.fleetlang.model.text.Words;

/** Runs trials, each in a fresh JVM with 1 GB of heap, ours through the fleet command, and checks their plans. */
final class Trials {
    static final Path FLEET = Benchmarks.ROOT.resolve("generator/cli/target/fleet/bin/fleet");
    /** The fleet command's exit statuses, which the peers share. */
    static final int REFUSED = 2;

    private static final int NO_PLAN = 3;
    private static final String HEAP = "-Xmx1g";
    private static final double DEFAULT_SECONDS = 30;
    private static final double GRACE_SECONDS = 60;

    private final Path folder;
    private final int cores;
    private final boolean resume;
    private final PrintWriter progress;

    Trials(Path folder, int cores, boolean resume, PrintWriter progress) {
        this.folder = folder;
        this.cores = cores;
        this.resume = resume;
        this.progress = progress;
    }

    /** The longest that these trials can take. Many end sooner, with a proof. */
    static double mostSeconds(List<Trial> trials, int cores) {
        return trials.stream()
                        .mapToDouble(trial -> (limit(trial) + 1) * Math.min(cores, trial.threads()))
                        .sum()
                / cores;
    }

    /** Side by side as far as there is a core for each of their threads. */
    List<Result> run(List<Trial> trials) throws IOException, InterruptedException {
        // Compiling first keeps it from taking a core from a trial.
        Map<String, Configuration> models = new HashMap<>();
        for (Trial trial : trials) {
            if (!models.containsKey(trial.model().name())) {
                models.put(trial.model().name(), trial.model().source().load());
            }
        }
        ExecutorService pool = Executors.newCachedThreadPool();
        Semaphore freeCores = new Semaphore(cores);
        try {
            List<Future<Result>> started = new ArrayList<>();
            for (Trial trial : trials) {
                Configuration configuration =
                        Objects.requireNonNull(models.get(trial.model().name())).withSolver(trial.settings());
                int needed = Math.min(cores, trial.threads());
                freeCores.acquire(needed);
                started.add(pool.submit(() -> {
                    try {
                        return reported(run(trial, configuration));
                    } finally {
                        freeCores.release(needed);
                    }
                }));
            }
            return results(started);
        } finally {
            pool.shutdownNow();
        }
    }

    private static List<Result> results(List<Future<Result>> started) throws IOException, InterruptedException {
        List<Result> results = new ArrayList<>();
        for (Future<Result> result : started) {
            try {
                results.add(result.get());
            } catch (ExecutionException failure) {
                throw new IOException(String.valueOf(failure.getCause()), failure);
            }
        }
        return results;
    }

    private Result run(Trial trial, Configuration configuration) throws IOException, InterruptedException {
        Path input = folder.resolve(trial.id() + ".configuration.json");
        Path plan = folder.resolve(trial.id() + ".plan.json");
        Path log = folder.resolve(trial.id() + ".log");
        String json = ConfigurationJson.write(configuration);
        if (!(resume
                && Files.exists(plan)
                && Files.size(plan) > 0
                && Files.exists(input)
                && Files.readString(input).equals(json))) {
            Files.deleteIfExists(plan);
            WholeFile.write(input, json);
            int status = solve(trial, input, plan, log);
            if (status != 0 && status != NO_PLAN) {
                Files.delete(plan);
                return Result.failed(
                        trial,
                        status == REFUSED
                                ? "refused: " + lastLine(log)
                                : "BROKEN: crashed or overran, see " + log.getFileName());
            }
        }
        return Result.checked(trial, configuration.problem(), PlanJson.read(plan));
    }

    /** Returns the exit status, or -1 if it overran. */
    private static int solve(Trial trial, Path input, Path plan, Path log) throws IOException, InterruptedException {
        String javaHome = System.getProperty("java.home");
        String collector = trial.threads() == 1 ? "-XX:+UseSerialGC" : "-XX:+UseParallelGC";
        ProcessBuilder command = Peers.includes(trial.method())
                ? new ProcessBuilder(
                        Path.of(javaHome, "bin", "java").toString(),
                        HEAP,
                        collector,
                        "-cp",
                        System.getProperty("java.class.path"),
                        PeerMain.class.getName(),
                        input.toString())
                : new ProcessBuilder("sh", FLEET.toString(), "solve", input.toString(), "--json", "--quiet");
        command.environment().putAll(Map.of("JAVA_HOME", javaHome, "JAVA_OPTS", HEAP + " " + collector));
        Process process = command.redirectOutput(plan.toFile())
                .redirectError(log.toFile())
                .start();
        try {
            return process.waitFor((long) (limit(trial) + GRACE_SECONDS), TimeUnit.SECONDS) ? process.exitValue() : -1;
        } finally {
            process.destroyForcibly();
        }
    }

    private Result reported(Result result) {
        progress.println(result.trial().id() + ": " + result.outcome()
                + (result.plan() == null ? "" : ", " + Words.number(result.cost(), 2)));
        progress.flush();
        return result;
    }

    private static String lastLine(Path log) throws IOException {
        return new String(Files.readAllBytes(log), UTF_8).strip().lines().reduce("", (earlier, later) -> later);
    }

    private static double limit(Trial trial) {
        return Objects.requireNonNullElse(trial.seconds(), DEFAULT_SECONDS);
    }
}
