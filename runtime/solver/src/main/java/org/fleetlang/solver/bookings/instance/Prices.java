package org.fleetlang.solver.bookings.instance;

import java.util.Objects;
import org.fleetlang.model.CostTerm;
import org.fleetlang.model.Fleet;
import org.fleetlang.model.Problem;
import org.fleetlang.model.Rates;

/** A fleet's rates with the weights applied, per km, second and kWh. */
public record Prices(
        double vehicle,
        double km,
        double driving,
        double labor,
        double charging,
        double overnight,
        double lateness,
        double energyWeight) {
    public static final double HOUR = 3600;

    static Prices of(Problem problem, Fleet fleet) {
        Rates rates = problem.ratesOf(fleet);
        return new Prices(
                problem.weight(CostTerm.VEHICLE) * rates.perVehicle(),
                problem.weight(CostTerm.DISTANCE) * rates.distancePerKm(),
                problem.weight(CostTerm.DRIVING) * rates.drivingPerHour() / HOUR,
                problem.weight(CostTerm.LABOR) * rates.laborPerHour() / HOUR,
                problem.weight(CostTerm.CHARGING) * rates.chargingPerHour() / HOUR,
                problem.weight(CostTerm.OVERNIGHT) * rates.overnightPerKwh(),
                problem.weight(CostTerm.LATENESS) * Objects.requireNonNullElse(rates.latenessPerHour(), 0.0) / HOUR,
                problem.weight(CostTerm.ENERGY));
    }

    public double drive(double kilometres, double seconds) {
        return km * kilometres + driving * seconds;
    }
}
