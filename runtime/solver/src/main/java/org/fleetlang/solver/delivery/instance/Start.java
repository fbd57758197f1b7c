package org.fleetlang.solver.delivery.instance;

/**
 * Where planning begins for a truck: at home, or where its fixed past leaves it.
 *
 * @param load the weight that is aboard and stays there to the finish
 * @param began when its first activity started, or NaN
 * @param arrived when its last drive ended, or NaN
 */
public record Start(int node, double time, double level, double load, double began, double arrived) {

    /** Whether its day has begun, so that it must get to its finish even with nothing to serve. */
    public boolean underway() {
        return !Double.isNaN(began);
    }
}
