package org.fleetlang.solver.mip;

/** Makes empty programs. A back end may be shared between threads; a program may not. */
public interface Backend {
    /** The back end that has really solved so far or, before any solve, the one that would. */
    String name();

    /** A linear program. It ignores integrality, gives duals, and re-solves from its last basis. */
    Program lp();

    /** A mixed-integer program. */
    Program mip();
}
