package org.fleetlang.solver.corridor.trip;

import java.util.Objects;
import org.fleetlang.model.CostTerm;
import org.fleetlang.model.Fleet;
import org.fleetlang.model.Problem;
import org.fleetlang.model.Rates;

/** A fleet's rates with their weights, per second, kilometre or kWh. */
public record Prices(
        double vehicle,
        double distance,
        double driving,
        double labor,
        double charging,
        double overnight,
        double lateness) {
    static Prices of(Problem problem, Fleet fleet) {
        Rates rates = problem.ratesOf(fleet);
        return new Prices(
                problem.weight(CostTerm.VEHICLE) * rates.perVehicle(),
                problem.weight(CostTerm.DISTANCE) * rates.distancePerKm(),
                problem.weight(CostTerm.DRIVING) * rates.drivingPerHour() / Corridor.HOUR,
                problem.weight(CostTerm.LABOR) * rates.laborPerHour() / Corridor.HOUR,
                problem.weight(CostTerm.CHARGING) * rates.chargingPerHour() / Corridor.HOUR,
                problem.weight(CostTerm.OVERNIGHT) * rates.overnightPerKwh(),
                Double.isFinite(fleet.due())
                        ? problem.weight(CostTerm.LATENESS)
                                * Objects.requireNonNullElse(rates.latenessPerHour(), 0.0)
                                / Corridor.HOUR
                        : 0);
    }
}
