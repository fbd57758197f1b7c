package org.fleetlang.solver.mip;

/** Google's OR-Tools: GLOP for linear programs and SCIP for mixed-integer ones. */
final class OrToolsBackend implements Backend {
    static final String NAME = "ortools";

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public Program lp() {
        return new Program(new Matrix(), new OrToolsEngine(false));
    }

    @Override
    public Program mip() {
        return new Program(new Matrix(), new OrToolsEngine(true));
    }
}
