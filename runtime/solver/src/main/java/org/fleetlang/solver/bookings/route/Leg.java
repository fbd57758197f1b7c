package org.fleetlang.solver.bookings.route;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.fleetlang.model.Curve;
import org.fleetlang.model.RestRule;
import org.fleetlang.solver.bookings.instance.Crew;
import org.fleetlang.solver.bookings.instance.Fatigue;
import org.fleetlang.solver.bookings.instance.FleetModel;
import org.fleetlang.solver.bookings.instance.Instance;
import org.fleetlang.solver.bookings.instance.Way;

/**
 * The part of a day from one pickup to the next, or from its start, or to its finish.
 *
 * @param by when the next pickup is, or when the day must be over
 * @param nextSpare how long the vehicle can stay after the next pickup
 */
record Leg(Crew crew, int from, int to, double ready, double by, double nextSpare, boolean opens, boolean closes) {
    /** Waits worth trying in traffic, which buy time to charge at the price of a slower drive. */
    private static final double[] WAITS = {300, 900, 1800, 3600, 7200};

    List<Way> ways() {
        FleetModel fleet = crew.fleet;
        List<Way> ways = fleet.arcs.roads.ways(from, to, ready, by, fleet.prices, fleet.longestDrive());
        // A drive round the block lets a day end after a charge at its finish, or begin in time before a pickup at
        // home.
        boolean mayNeedLoop = from == to && (closes || (from == crew.place && Double.isFinite(crew.lastDeparture())));
        return mayNeedLoop
                ? Stream.concat(ways.stream(), fleet.arcs.roads.loop(from).stream())
                        .toList()
                : ways;
    }

    /** The last start that arrives so long before the leg ends. */
    double lastStart(Way way, Fatigue fatigue, double early) {
        double start = way.lastStart(ready, by - early);
        return fatigue.hasLeft() || way.links().isEmpty() ? start : Math.min(start, crew.lastDeparture());
    }

    /** The journeys worth trying on a way, the latest first. */
    List<Journey> journeys(Way way, Fatigue fatigue) {
        List<Journey> journeys = new ArrayList<>();
        double last = lastStart(way, fatigue, 0);
        for (double start : starts(way, fatigue, last)) {
            if (Double.isFinite(start)
                    && start >= ready - Instance.SLACK_SECONDS
                    && start <= last + Instance.SLACK_SECONDS) {
                double departure = Math.max(ready, start);
                Journey journey =
                        Journey.of(crew.fleet, way, departure, fatigue.afterPause(crew.fleet, departure - ready));
                if (journey != null
                        && journey.arrival() <= by + 2 * Instance.SLACK_SECONDS
                        && journeys.stream().noneMatch(later -> beats(later, journey))) {
                    journeys.add(journey);
                }
            }
        }
        return journeys;
    }

    /** The driver's state at the next pickup. */
    Fatigue fatigueAfter(Journey journey) {
        return journey.fatigue().afterPause(crew.fleet, Math.max(0, by - journey.arrival()));
    }

    private boolean beats(Journey later, Journey earlier) {
        return !closes
                && later.drivingSeconds() <= earlier.drivingSeconds() + Instance.SLACK_SECONDS
                && fatigueAfter(later).isNoWorseThan(fatigueAfter(earlier));
    }

    private Collection<Double> starts(Way way, Fatigue fatigue, double last) {
        TreeSet<Double> starts = new TreeSet<>(Comparator.reverseOrder());
        starts.add(last);
        starts.add(ready);
        for (RestRule.Every rule : crew.fleet.rests) {
            starts.add(ready + Math.max(0, rule.seconds() - fatigue.paused()));
            starts.add(lastStart(way, fatigue, Math.max(0, rule.seconds() - nextSpare)));
            double restsOnTheWay = Math.floor(way.seconds(ready) / rule.drivingSeconds());
            for (int rests = 1; rests <= Math.min(way.links().size(), 2 + 2 * restsOnTheWay); rests++) {
                starts.add(lastStart(way, fatigue, rests * rule.seconds()));
            }
        }
        if (way.timeDependent() && last > ready) {
            starts.addAll(way.turningPoints(ready, Math.min(last, ready + Curve.DAY)));
            Arrays.stream(WAITS).forEach(wait -> starts.add(ready + wait));
        }
        return starts;
    }
}
