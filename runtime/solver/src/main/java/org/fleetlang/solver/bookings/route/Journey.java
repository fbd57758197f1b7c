package org.fleetlang.solver.bookings.route;

import java.util.ArrayList;
import java.util.List;
import org.fleetlang.model.physics.Link;
import org.fleetlang.solver.bookings.instance.Fatigue;
import org.fleetlang.solver.bookings.instance.FleetModel;
import org.fleetlang.solver.bookings.instance.Prices;
import org.fleetlang.solver.bookings.instance.Way;
import org.jspecify.annotations.Nullable;

/**
 * A way driven from a certain time, with a rest at a place on it wherever a rule demands one.
 *
 * @param starts when each link of the way is begun
 * @param fatigue on arrival
 */
record Journey(Way way, double departure, List<Double> starts, double arrival, double drivingSeconds, Fatigue fatigue) {
    /** Null if the driver, who is in this state on leaving, may not set off. */
    static @Nullable Journey of(FleetModel fleet, Way way, double departure, Fatigue atDeparture) {
        List<Double> starts = new ArrayList<>(way.links().size());
        Fatigue fatigue = atDeparture;
        double time = departure;
        double driving = 0;
        for (Link link : way.links()) {
            double seconds = link.seconds(time, way.speedKmh());
            // Traffic may lengthen the drive during the pause, and so call on another rule.
            for (double pause = fatigue.pauseNeeded(fleet, seconds);
                    pause > 0;
                    pause = fatigue.pauseNeeded(fleet, seconds)) {
                if (starts.isEmpty() || Double.isInfinite(pause)) {
                    return null;
                }
                time += pause;
                fatigue = fatigue.afterPause(fleet, pause);
                seconds = link.seconds(time, way.speedKmh());
            }
            starts.add(time);
            time += seconds;
            driving += seconds;
            fatigue = fatigue.afterDrive(seconds);
        }
        return Double.isFinite(time) ? new Journey(way, departure, starts, time, driving, fatigue) : null;
    }

    double cost(Prices prices) {
        return prices.drive(way.km(), drivingSeconds);
    }
}
