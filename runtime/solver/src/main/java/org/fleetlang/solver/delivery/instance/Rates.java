package org.fleetlang.solver.delivery.instance;

import java.util.Objects;
import org.fleetlang.model.CostTerm;
import org.fleetlang.model.Fleet;
import org.fleetlang.model.Problem;

/** A fleet's rates with the weights applied: per vehicle, per km, per second and, for overnight, per kWh. */
public record Rates(
        double vehicle,
        double distance,
        double driving,
        double labor,
        double charging,
        double overnight,
        double lateFinish) {

    static Rates of(Problem problem, Fleet fleet) {
        org.fleetlang.model.Rates rates = problem.ratesOf(fleet);
        return new Rates(
                rates.perVehicle() * problem.weight(CostTerm.VEHICLE),
                rates.distancePerKm() * problem.weight(CostTerm.DISTANCE),
                rates.drivingPerHour() / Units.HOUR * problem.weight(CostTerm.DRIVING),
                rates.laborPerHour() / Units.HOUR * problem.weight(CostTerm.LABOR),
                rates.chargingPerHour() / Units.HOUR * problem.weight(CostTerm.CHARGING),
                rates.overnightPerKwh() * problem.weight(CostTerm.OVERNIGHT),
                Objects.requireNonNullElse(rates.latenessPerHour(), 0.0)
                        / Units.HOUR
                        * problem.weight(CostTerm.LATENESS));
    }
}
