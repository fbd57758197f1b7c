package org.fleetlang.maven;

import java.io.File;
import java.nio.file.Path;
import org.apache.maven.plugins.annotations.Parameter;
import org.fleetlang.compiler.SolveOptions;
import org.jspecify.annotations.Nullable;

/** The options of the goals that solve. Each overrides the model's solver block. */
abstract class SolvingMojo extends ModelsMojo {
    /** The method, such as search or milp. By default, the best for the problem. */
    @Parameter(property = "fleet.method")
    @Nullable
    String method;

    /** The time limit of each solve, such as 10s or 2min. */
    @Parameter(property = "fleet.time")
    @Nullable
    String time;

    /** A limit on the work, under which the same seed and threads give the same plan. */
    @Parameter(property = "fleet.iterations")
    @Nullable
    String iterations;

    /** Ends once the plan is proved to be this close to the best, such as 1%. */
    @Parameter(property = "fleet.gap")
    @Nullable
    String gap;

    /** The seed of the random choices. */
    @Parameter(property = "fleet.seed")
    @Nullable
    String seed;

    /** How many threads to use. By default, one for each processor. */
    @Parameter(property = "fleet.threads")
    @Nullable
    String threads;

    /** The LP and MIP solver: auto, ortools or cplex. */
    @Parameter(property = "fleet.backend")
    @Nullable
    String backend;

    /** With fleet.model, the very folder for its results; without, the folder for each model's subfolder. */
    @Parameter(property = "fleet.out")
    @Nullable
    File out;

    final SolveOptions solveOptions() {
        return new SolveOptions(method, time, iterations, gap, seed, threads, backend);
    }

    @Override
    final Path folderOf(ModelFile file) {
        if (out == null) {
            return super.folderOf(file);
        }
        return model == null ? out.toPath().resolve(file.name()) : out.toPath();
    }
}
