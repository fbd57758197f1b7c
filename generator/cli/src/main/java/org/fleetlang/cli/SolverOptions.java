package org.fleetlang.cli;

import org.fleetlang.compiler.SolveOptions;
import org.fleetlang.model.SolverSettings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that override a model's solver block. */
final class SolverOptions {
    @Option(names = "--method", paramLabel = "NAME", description = "One of the methods below.")
    @Nullable
    String method;

    @Option(
            names = "--time",
            paramLabel = "DURATION",
            description =
                    "The time limit, such as 10s or 2min. With no limit, a run ends within 30 s, and sooner once it stops improving.")
    @Nullable
    String time;

    @Option(
            names = "--iterations",
            paramLabel = "N",
            description = "A work limit. With the same seed and threads it gives the same plan.")
    @Nullable
    String iterations;

    @Option(
            names = "--gap",
            paramLabel = "PERCENT",
            description = "Ends once the plan is proved to be this close to the best, such as 1%%.")
    @Nullable
    String gap;

    @Option(names = "--seed", paramLabel = "N", description = "The seed of the random choices (1).")
    @Nullable
    String seed;

    @Option(names = "--threads", paramLabel = "N", description = "How many threads to use (all processors).")
    @Nullable
    String threads;

    @Option(names = "--backend", paramLabel = "NAME", description = "auto, ortools or cplex (auto).")
    @Nullable
    String backend;

    /** Refuses a malformed value at once, before any model is read. */
    SolveOptions parsed() {
        SolveOptions options = new SolveOptions(method, time, iterations, gap, seed, threads, backend);
        options.applyTo(SolverSettings.DEFAULTS);
        return options;
    }
}
