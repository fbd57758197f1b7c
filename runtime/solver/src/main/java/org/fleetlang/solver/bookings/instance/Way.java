package org.fleetlang.solver.bookings.instance;

import java.util.ArrayList;
import java.util.List;
import org.fleetlang.model.physics.Link;

/** One path between two places; it has no links where they are the same place. */
public record Way(List<Link> links, double km, double speedKmh, boolean timeDependent) {
    static Way of(List<Link> links, double speedKmh) {
        double km = 0;
        boolean timeDependent = false;
        for (Link link : links) {
            km += link.km();
            timeDependent |= link.timeDependent();
        }
        return new Way(links, km, speedKmh, timeDependent);
    }

    /** The driving time without pauses. */
    public double seconds(double start) {
        double time = start;
        for (Link link : links) {
            time += link.seconds(time, speedKmh);
        }
        return time - start;
    }

    /** The last start that arrives in time; less than {@code ready} if there is none. */
    public double lastStart(double ready, double by) {
        double time = by;
        for (int k = links.size() - 1; k >= 0; k--) {
            time = lastStart(links.get(k), speedKmh, ready, time);
        }
        return time;
    }

    /** The starts between two times at which the driving time may turn from falling to rising. */
    public List<Double> turningPoints(double from, double until) {
        List<Double> starts = new ArrayList<>();
        double horizon = until + seconds(until);
        for (int k = 0; k < links.size() && Double.isFinite(horizon); k++) {
            Way before = of(links.subList(0, k), speedKmh);
            Way through = of(links.subList(0, k + 1), speedKmh);
            for (double change : changes(links.get(k), from, horizon)) {
                starts.add(before.lastStart(from, change));
                starts.add(through.lastStart(from, change));
            }
        }
        starts.removeIf(start -> start <= from || start >= until);
        return starts;
    }

    static double lastStart(Link link, double speedKmh, double ready, double by) {
        if (!link.timeDependent() || !Double.isFinite(by)) {
            return by - link.leastSeconds(speedKmh);
        }
        List<Double> changes = changes(link, ready, by);
        double time = by;
        double left = link.km();
        for (int k = changes.size() - 1; k >= -1 && time > ready; k--) {
            double since = k < 0 ? ready : changes.get(k);
            double pace = link.kmhAt((since + time) / 2, speedKmh) / Prices.HOUR;
            if (pace * (time - since) >= left - 1e-9 && pace > 0) {
                return Math.max(since, time - left / pace);
            }
            left -= pace * (time - since);
            time = since;
        }
        return Double.NEGATIVE_INFINITY;
    }

    private static List<Double> changes(Link link, double from, double until) {
        List<Double> changes = new ArrayList<>();
        for (double time = link.nextChange(from); time < until; time = link.nextChange(time + Instance.SLACK_SECONDS)) {
            changes.add(time);
        }
        return changes;
    }
}
