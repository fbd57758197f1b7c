package org.fleetlang.solver.mip;

/** A solver's side of one program. */
interface Engine extends AutoCloseable {
    /**
     * Catches up with the matrix and solves it. Solvers cannot always tell an infeasible program from an unbounded one,
     * so either status may stand for both.
     */
    Solution solve(Matrix matrix, SolveLimits limits);

    @Override
    void close();
}
