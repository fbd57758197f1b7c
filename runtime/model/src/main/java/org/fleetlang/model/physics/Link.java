package org.fleetlang.model.physics;

import java.util.List;
import org.fleetlang.model.Curve;
import org.fleetlang.model.Incident;
import org.fleetlang.model.Limits;
import org.jspecify.annotations.Nullable;

/**
 * What one drive covers: a leg, a road, a matrix entry or a straight line. Times are not rounded to steps.
 *
 * @param from the index of a place in the {@link Network}
 * @param fixedSeconds overrides the speeds of vehicle and traffic
 */
public record Link(
        int from,
        int to,
        double km,
        @Nullable Double fixedSeconds,
        @Nullable Curve trafficKmh,
        List<Incident> incidents) {
    private static final double HOUR = 3600;
    /** A time this close before a change of speed counts as after it, so that rounding cannot stall a drive. */
    private static final double NUDGE = 1e-9;

    /** How long the drive takes when it starts then, for a vehicle or platoon of that top speed. */
    public double seconds(double start, double speedKmh) {
        if (!timeDependent() || !Double.isFinite(start)) {
            return leastSeconds(speedKmh);
        }
        double time = start;
        double left = km;
        while (true) {
            double moment = time + Math.max(NUDGE, Math.ulp(time));
            double pace = kmhAt(moment, speedKmh) / HOUR;
            double until = nextChange(moment);
            if (pace > 0 && time + left / pace <= until) {
                return time + left / pace - start;
            }
            if (time - start > Limits.TIME_SECONDS) {
                return Double.POSITIVE_INFINITY;
            }
            left -= pace * (until - time);
            time = until;
        }
    }

    /** The least that the drive takes at any time of day. */
    public double leastSeconds(double speedKmh) {
        if (fixedSeconds != null) {
            return fixedSeconds;
        }
        return km / (trafficKmh == null ? speedKmh : Math.min(speedKmh, trafficKmh.max())) * HOUR;
    }

    /** Whether the time that the drive takes depends on when it starts. */
    public boolean timeDependent() {
        return km > 0
                && (!incidents.isEmpty()
                        || (fixedSeconds == null
                                && trafficKmh != null
                                && trafficKmh.steps().size() > 1));
    }

    /** The speed at a moment. */
    public double kmhAt(double time, double speedKmh) {
        double kmh = fixedSeconds != null
                ? km / fixedSeconds * HOUR
                : trafficKmh == null ? speedKmh : Math.min(speedKmh, trafficKmh.atTime(time));
        for (Incident incident : incidents) {
            if (incident.during().from() <= time && time < incident.during().until()) {
                kmh = Math.min(kmh, incident.speedKmh());
            }
        }
        return kmh;
    }

    /** The first time after this one at which the speed may change, or infinity. */
    public double nextChange(double time) {
        double next =
                fixedSeconds != null || trafficKmh == null ? Double.POSITIVE_INFINITY : trafficKmh.nextChange(time);
        for (Incident incident : incidents) {
            double edge = incident.during().from() > time
                    ? incident.during().from()
                    : incident.during().until();
            if (edge > time) {
                next = Math.min(next, edge);
            }
        }
        return next;
    }
}
