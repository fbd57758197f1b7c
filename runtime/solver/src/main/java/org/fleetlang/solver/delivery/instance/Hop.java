package org.fleetlang.solver.delivery.instance;

import org.fleetlang.model.physics.Link;
import org.jspecify.annotations.Nullable;

/** One drive of a plan, for trucks of one top speed. */
public final class Hop {
    private static final int BISECTIONS = 40;

    public final Link link;

    private final double speedKmh;
    private final double leastSeconds;

    /** The speed in km/s where it changes over the day and nothing else matters. */
    private final @Nullable Daily pace;

    private final boolean disrupted;

    Hop(Link link, double speedKmh, @Nullable Daily traffic) {
        this.link = link;
        this.speedKmh = speedKmh;
        leastSeconds = link.leastSeconds(speedKmh);
        disrupted = link.timeDependent() && !link.incidents().isEmpty();
        pace = link.timeDependent() && !disrupted ? traffic : null;
    }

    public double arrival(double start) {
        if (pace != null) {
            return pace.arrival(start, link.km());
        }
        return start + (disrupted ? link.seconds(start, speedKmh) : leastSeconds);
    }

    /** The latest start that arrives by then. */
    double departure(double arrival) {
        if (pace != null) {
            return pace.departure(arrival, link.km());
        }
        double late = arrival - leastSeconds;
        if (!disrupted || arrival(late) <= arrival) {
            return late;
        }
        double early = 0;
        for (int i = 0; i < BISECTIONS; i++) {
            double middle = (early + late) / 2;
            if (arrival(middle) <= arrival) {
                early = middle;
            } else {
                late = middle;
            }
        }
        return early;
    }
}
