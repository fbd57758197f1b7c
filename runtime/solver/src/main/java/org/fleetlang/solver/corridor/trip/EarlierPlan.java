package org.fleetlang.solver.corridor.trip;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fleetlang.model.plan.Activity;
import org.fleetlang.model.plan.VehicleDay;
import org.jspecify.annotations.Nullable;

/** Reads the days of an earlier plan as trips of a corridor that may have changed since. */
public final class EarlierPlan {
    private final Corridor corridor;
    private final Map<String, VehicleDay> days = new HashMap<>();
    private final Map<List<String>, Departure> platoons = new HashMap<>();

    private record Departure(double time, double kmh) {}

    private EarlierPlan(Corridor corridor, List<VehicleDay> earlier) {
        this.corridor = corridor;
        earlier.forEach(day -> days.put(day.id(), day));
        for (Truck truck : corridor.trucks()) {
            for (Activity activity : work(truck)) {
                if (activity instanceof Activity.Drive drive && drive.platoon() != null) {
                    platoons.merge(
                            List.of(drive.platoon(), drive.from()),
                            new Departure(drive.start(), truck.mission().kmh),
                            (one, other) -> new Departure(one.time(), Math.min(one.kmh(), other.kmh())));
                }
            }
        }
    }

    /** Each truck's trip, or an empty one where it no longer works. The trips may clash with each other. */
    public static List<Trip> trips(Corridor corridor, List<VehicleDay> earlier) {
        EarlierPlan plan = new EarlierPlan(corridor, earlier);
        List<Trip> trips = new ArrayList<>();
        for (Truck truck : corridor.trucks()) {
            Trip trip = plan.read(truck);
            trips.add(trip != null && trip.complete() ? trip : Trip.empty(truck.mission()));
        }
        return trips;
    }

    private List<Activity> work(Truck truck) {
        VehicleDay day = days.get(truck.id());
        return day == null
                ? List.of()
                : day.work().stream().skip(truck.done().size()).toList();
    }

    private @Nullable Trip read(Truck truck) {
        Mission mission = truck.mission();
        Sketch sketch = new Sketch(mission);
        int stop = mission.first;
        double kwh = mission.start.kwh;
        for (Activity activity : work(truck)) {
            if (stop < mission.last
                    && activity instanceof Activity.Drive drive
                    && drive.from().equals(corridor.name(stop))) {
                Departure together = drive.platoon() == null || !corridor.hasPlatoons()
                        ? null
                        : platoons.get(List.of(drive.platoon(), drive.from()));
                Departure departure = together == null ? new Departure(drive.start(), mission.kmh) : together;
                sketch.leave(departure.time(), departure.kmh(), together != null);
                kwh -= mission.kwh(stop++, together != null);
            } else if (activity instanceof Activity.Charge charge && charge.at().equals(corridor.name(stop))) {
                Outlet outlet = corridor.stations().outletFor(mission.fleet.vehicle(), stop, charge);
                if (outlet == null) {
                    return null;
                }
                kwh = corridor.problem().fullRecharge() ? mission.high : Math.min(mission.high, kwh + charge.kwh());
                sketch.charge(outlet, charge.start(), kwh);
            } else {
                return null;
            }
        }
        return sketch.build();
    }
}
