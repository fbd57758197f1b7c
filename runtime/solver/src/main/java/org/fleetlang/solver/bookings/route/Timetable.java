package org.fleetlang.solver.bookings.route;

import java.util.List;
import org.fleetlang.model.plan.Activity;
import org.fleetlang.solver.bookings.instance.Stations;

/**
 * A route as it is really driven.
 *
 * @param cost revenue and the fixed past apart
 * @param activities without the fixed past
 * @param uses what it holds at stations where vehicles can get in each other's way
 */
public record Timetable(double cost, List<Activity> activities, List<Stations.Use> uses) {
    public static final Timetable UNUSED = new Timetable(0, List.of(), List.of());
}
