package org.fleetlang.solver.spi;

import org.fleetlang.model.Problem;
import org.fleetlang.solver.mip.Backend;

/** A method whose MILP can be written to a file for other solvers. */
public interface Exportable {
    /** Builds the whole MILP as one program of this back end, with readable names, and does not solve it. */
    void export(Problem problem, Backend backend);
}
