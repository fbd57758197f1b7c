package org.fleetlang.solver.mip;

/** How a solve ended. */
public enum Status {
    /** Solved to within the requested gap; {@link Solution#bound()} says how close. */
    OPTIMAL,
    /** A limit ended the solve with a solution in hand. */
    FEASIBLE,
    /** Proved to have no solution. */
    INFEASIBLE,
    /** Proved to have solutions of arbitrarily low cost. */
    UNBOUNDED,
    /** A limit or numerical trouble ended the solve with no solution. Nothing is proved. */
    NOTHING_FOUND
}
