package org.fleetlang.model;

/**
 * All that the runtime needs to solve: what the compiler writes.
 *
 * @param name what reports call it, such as the model's file name without its ending
 */
public record Configuration(int format, String name, Problem problem, SolverSettings solver) {
    public static final int FORMAT = 1;

    public static Configuration of(String name, Problem problem, SolverSettings solver) {
        return new Configuration(FORMAT, name, problem, solver);
    }

    public Configuration withSolver(SolverSettings settings) {
        return new Configuration(format, name, problem, settings);
    }

    public Configuration withProblem(Problem changed) {
        return new Configuration(format, name, changed, solver);
    }
}
