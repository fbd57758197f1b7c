package org.fleetlang.solver.drayage.network;

import java.util.Objects;
import org.fleetlang.model.CostTerm;
import org.fleetlang.model.Fleet;
import org.fleetlang.model.Problem;
import org.fleetlang.model.Rates;

/** A fleet's weighted rates, per step where they are for time. */
public record Wages(
        double vehicle,
        double perKm,
        double driving,
        double labor,
        double charging,
        double overnight,
        double lateness) {
    static Wages of(Problem problem, Fleet fleet) {
        Rates rates = problem.ratesOf(fleet);
        double hours = problem.stepSeconds() / 3600;
        return new Wages(
                problem.weight(CostTerm.VEHICLE) * rates.perVehicle(),
                problem.weight(CostTerm.DISTANCE) * rates.distancePerKm(),
                problem.weight(CostTerm.DRIVING) * rates.drivingPerHour() * hours,
                problem.weight(CostTerm.LABOR) * rates.laborPerHour() * hours,
                problem.weight(CostTerm.CHARGING) * rates.chargingPerHour() * hours,
                problem.weight(CostTerm.OVERNIGHT) * rates.overnightPerKwh(),
                problem.weight(CostTerm.LATENESS) * Objects.requireNonNullElse(rates.latenessPerHour(), 0.0) * hours);
    }
}
