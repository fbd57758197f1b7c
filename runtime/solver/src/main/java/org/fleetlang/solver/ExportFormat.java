package org.fleetlang.solver;

/** The files in which other solvers read a MILP. */
public enum ExportFormat {
    /** The CPLEX LP format. */
    LP,
    /** Free MPS. */
    MPS
}
