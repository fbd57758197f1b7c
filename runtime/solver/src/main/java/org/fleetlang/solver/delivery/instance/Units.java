package org.fleetlang.solver.delivery.instance;

/** The model counts rates, speeds and powers by the hour; the planner counts them by the second. */
final class Units {
    static final double HOUR = 3600;

    private Units() {}
}
