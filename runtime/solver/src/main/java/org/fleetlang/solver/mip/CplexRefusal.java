package org.fleetlang.solver.mip;

/** CPLEX will not load or will not solve. The message is one sentence on the cause. */
final class CplexRefusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** CPLEX's own error number, or 0. */
    final int code;

    CplexRefusal(String message, int code, Throwable cause) {
        super(message, cause);
        this.code = code;
    }
}
