package org.fleetlang.model;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * How to solve. With neither a time nor an iteration limit, a run takes at most 30 seconds and ends once it stops improving.
 *
 * @param method null for the problem's default
 * @param gap the run ends once the plan is proved to be within this share of the optimum
 * @param threads null for all processors
 * @param backend auto, ortools or cplex
 * @param parameters the method's own; a missing one has its default
 */
public record SolverSettings(
        @Nullable String method,
        @Nullable Double seconds,
        @Nullable Long iterations,
        double gap,
        long seed,
        @Nullable Integer threads,
        String backend,
        Map<String, Double> parameters) {
    public static final List<String> BACKENDS = List.of("auto", "ortools", "cplex");
    /** A plan proved to be within this share of the optimum is called optimal. */
    public static final double OPTIMAL_GAP = 1e-4;

    public static final int MOST_THREADS = 1024;
    public static final SolverSettings DEFAULTS =
            new SolverSettings(null, null, null, OPTIMAL_GAP, 1, null, "auto", Map.of());

    public SolverSettings {
        parameters = Collections.unmodifiableMap(new TreeMap<>(parameters));
        if (seconds != null) {
            Require.positive(seconds, "solver", "time");
        }
        if (iterations != null) {
            Require.positive(iterations.doubleValue(), "solver", "iterations");
        }
        if (threads != null) {
            Require.between(threads, 1, MOST_THREADS, "solver", "threads");
        }
        Require.between(gap, 0, 1, "solver", "gap");
        Require.that(
                BACKENDS.contains(backend),
                "solver: backend is " + backend + ", but must be one of " + String.join(", ", BACKENDS));
    }

    /** Choosing another method than the one named here drops that one's parameters. */
    public SolverSettings withMethod(String value) {
        return new SolverSettings(
                value,
                seconds,
                iterations,
                gap,
                seed,
                threads,
                backend,
                method == null || method.equals(value) ? parameters : Map.of());
    }

    public SolverSettings withSeconds(double value) {
        return new SolverSettings(method, value, iterations, gap, seed, threads, backend, parameters);
    }

    public SolverSettings withIterations(long value) {
        return new SolverSettings(method, seconds, value, gap, seed, threads, backend, parameters);
    }

    public SolverSettings withGap(double value) {
        return new SolverSettings(method, seconds, iterations, value, seed, threads, backend, parameters);
    }

    public SolverSettings withSeed(long value) {
        return new SolverSettings(method, seconds, iterations, gap, value, threads, backend, parameters);
    }

    public SolverSettings withThreads(int value) {
        return new SolverSettings(method, seconds, iterations, gap, seed, value, backend, parameters);
    }

    public SolverSettings withBackend(String value) {
        return new SolverSettings(method, seconds, iterations, gap, seed, threads, value, parameters);
    }

    public SolverSettings withParameters(Map<String, Double> value) {
        return new SolverSettings(method, seconds, iterations, gap, seed, threads, backend, value);
    }
}
