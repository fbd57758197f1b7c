package org.fleetlang.solver.delivery.instance;

import org.fleetlang.model.Fleet;
import org.fleetlang.model.Vehicle;

/**
 * The levels in kWh that a truck keeps to, and what it uses. All zero for a truck with no battery.
 *
 * @param reserve the least with which a day may end
 * @param fillsUp whether every charge must reach the ceiling
 */
public record Battery(
        double floor, double ceiling, double reserve, double emptyKwhPerKm, double kwhPerKmAndKg, boolean fillsUp) {

    static Battery of(Fleet fleet, boolean fillsUp) {
        Vehicle vehicle = fleet.vehicle();
        double empty = vehicle.kwhPerKm(0);
        double perKg = (vehicle.kwhPerKm(1) - empty) / vehicle.payloadKg();
        return new Battery(vehicle.lowKwh(), vehicle.highKwh(), fleet.reserveKwh(), empty, perKg, fillsUp);
    }

    /** Whether there is a battery to plan for. */
    public boolean limits() {
        return ceiling > 0;
    }

    public double usable() {
        return ceiling - floor;
    }

    public double kwhPerKm(double load) {
        return emptyKwhPerKm + kwhPerKmAndKg * load;
    }
}
