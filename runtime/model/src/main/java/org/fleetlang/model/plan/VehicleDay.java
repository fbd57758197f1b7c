package org.fleetlang.model.plan;

import java.util.List;

/** What one vehicle does, in order. */
public record VehicleDay(String id, String fleet, List<Activity> activities) {
    public VehicleDay {
        activities = List.copyOf(activities);
    }

    /** The activities other than waits and rests. */
    public List<Activity> work() {
        return activities.stream().filter(activity -> !activity.idle()).toList();
    }
}
