package org.fleetlang.report.digest;

import java.util.Locale;
import org.fleetlang.model.plan.Activity;
import org.jspecify.annotations.Nullable;

/**
 * A line of a vehicle's day: an activity of the plan, or a gap between two of them.
 *
 * @param listed false for a gap
 * @param from the same as {@code to} unless it is a drive
 * @param aboard kilograms, or containers in drayage, after it
 * @param lateSeconds negative for early
 */
public record Step(
        Activity activity,
        boolean listed,
        String from,
        String to,
        double km,
        double kwhBefore,
        double kwhAfter,
        double aboard,
        double energyCost,
        double lateSeconds) {

    public double start() {
        return activity.start();
    }

    public double end() {
        return activity.end();
    }

    /** The word for its activity in a plan. */
    public String type() {
        return activity.getClass().getSimpleName().toLowerCase(Locale.ROOT);
    }

    public @Nullable String job() {
        return jobOf(activity);
    }

    static @Nullable String jobOf(Activity activity) {
        if (activity instanceof Activity.Pickup pickup) {
            return pickup.job();
        }
        return activity instanceof Activity.Deliver deliver ? deliver.job() : null;
    }
}
