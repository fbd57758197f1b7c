package org.fleetlang.model.check;

import java.util.List;
import org.fleetlang.model.Fleet;
import org.fleetlang.model.physics.Charging;
import org.fleetlang.model.plan.Activity;
import org.fleetlang.model.plan.Cost;
import org.fleetlang.model.plan.VehicleDay;

/**
 * A vehicle's day as the checker replayed it.
 *
 * @param steps one for each activity of the day, waits and rests too
 * @param cost this vehicle's share: all but the lateness of loads, which belongs to no single vehicle
 */
public record DayTrace(VehicleDay day, Fleet fleet, List<Step> steps, Cost cost) {
    /**
     * An activity with the battery's level before and after it.
     *
     * @param aboard kilograms, or containers in drayage, after it
     * @param flows of a charge
     */
    public record Step(
            Activity activity,
            double kwhBefore,
            double kwhAfter,
            double km,
            double aboard,
            List<Charging.Flow> flows) {}
}
