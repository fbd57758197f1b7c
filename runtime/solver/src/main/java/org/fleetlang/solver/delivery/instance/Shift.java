package org.fleetlang.solver.delivery.instance;

import org.fleetlang.model.Fleet;
import org.fleetlang.model.Problem;

/**
 * The limits of a working day.
 *
 * @param due from when finishing costs lateness; never after {@code latest}
 * @param latest the hard end
 */
public record Shift(double lastDeparture, double due, double latest) {

    static Shift of(Problem problem, Fleet fleet) {
        double due = Math.min(fleet.due(), fleet.latest());
        boolean priced = problem.ratesOf(fleet).latenessPerHour() != null;
        return new Shift(fleet.depart().until(), due, priced ? fleet.latest() : due);
    }
}
