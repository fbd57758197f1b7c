package org.fleetlang.solver.spi;

import java.util.List;
import org.fleetlang.model.Fleet;
import org.fleetlang.model.RestRule;
import org.fleetlang.model.plan.Activity;

/**
 * A vehicle whose day has begun, or that is held back.
 *
 * @param done its fixed past, with no waits or rests; its offered day must begin with exactly these. Empty for a vehicle that is
 *     still at home, and which need not be used
 * @param place where its past leaves it
 * @param ready when its next activity may start at the earliest; on the step grid in drayage
 * @param aboard the names of the orders, or of the load, that it carries, delivery-only orders included. Once it has a past, it
 *     takes no further delivery-only order
 */
public record VehicleState(
        String id,
        Fleet fleet,
        List<Activity> done,
        String place,
        double ready,
        double energyKwh,
        List<String> aboard) {
    /** Whether its first drive is behind it, so that the departure window no longer binds. */
    public boolean hasLeft() {
        return done.stream().anyMatch(Activity.Drive.class::isInstance);
    }

    /** When its last drive ended, and so its present pause began; negative infinity before its first. */
    public double pausedSince() {
        return done.stream()
                .filter(Activity.Drive.class::isInstance)
                .mapToDouble(Activity::end)
                .max()
                .orElse(Double.NEGATIVE_INFINITY);
    }

    /** The driving that counts against a rule, unless the present pause grows long enough. */
    public double drivenSinceRest(RestRule.Every rule) {
        double driven = 0;
        double lastEnd = Double.NEGATIVE_INFINITY;
        for (Activity activity : done) {
            if (activity instanceof Activity.Drive) {
                driven = activity.seconds() + (activity.start() - lastEnd >= rule.seconds() - 1e-3 ? 0 : driven);
                lastEnd = activity.end();
            }
        }
        return driven;
    }
}
