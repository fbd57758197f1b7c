package org.fleetlang.solver.mip;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import org.junit.jupiter.api.BeforeAll;

/** Runs wherever CPLEX is installed. CI cannot have it, so this skips there too. */
class RealCplexTest extends BackendContract {
    @BeforeAll
    static void needsCplex() {
        assumeTrue(CplexSearch.ofThisMachine().find().isPresent(), "needs CPLEX");
    }

    @Override
    Backend backend() {
        return Backends.named("cplex", note -> {});
    }
}
