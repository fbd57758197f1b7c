package org.fleetlang.report.digest;

import org.fleetlang.model.check.Delay;
import org.fleetlang.model.plan.Activity;
import org.jspecify.annotations.Nullable;

/**
 * A window or due time that is missed at a price.
 *
 * @param job null where the vehicle itself finishes late
 * @param event such as "picked up"
 * @param seconds late; negative for early
 */
public record Miss(String vehicle, @Nullable String job, String event, double time, double seconds) {

    static Miss of(Delay delay, Day day) {
        String job = delay.job();
        boolean pickup = day.steps().stream()
                .anyMatch(step -> step.activity() instanceof Activity.Pickup
                        && step.start() == delay.time()
                        && job != null
                        && job.equals(step.job()));
        return new Miss(
                delay.vehicle(),
                job,
                job == null ? "done" : pickup ? "picked up" : "delivered",
                delay.time(),
                delay.seconds());
    }

    public boolean late() {
        return seconds > 0;
    }

    /** Such as "delivered at 10:25, due 10:00". */
    public String describe() {
        return event + " at " + Rounded.clock(time) + (late() ? ", due " : ", opens ") + Rounded.clock(time - seconds);
    }
}
