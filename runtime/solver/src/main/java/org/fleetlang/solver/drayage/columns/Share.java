package org.fleetlang.solver.drayage.columns;

import org.fleetlang.solver.drayage.network.Duty;

/** A duty, and how many trucks drive it in a linear program's solution. */
record Share(Duty duty, double trucks) {
    /** Counts closer than this to a whole number are whole. */
    static final double WHOLE = 1e-6;

    static double fraction(double value) {
        return Math.abs(value - Math.rint(value));
    }
}
