package org.fleetlang.model.screen;

import java.util.ArrayList;
import java.util.List;
import org.fleetlang.model.Fleet;
import org.fleetlang.model.Job;
import org.fleetlang.model.Load;
import org.fleetlang.model.Order;
import org.fleetlang.model.Problem;
import org.fleetlang.model.physics.Link;
import org.fleetlang.model.physics.Network;
import org.fleetlang.model.physics.PathTree;
import org.fleetlang.model.text.Words;
import org.jspecify.annotations.Nullable;

/** Tries a job alone on each fleet: its weight, the way there, its windows and the range. */
final class JobScreen {
    private static final double SLACK_SECONDS = 0.02;

    private final Problem problem;
    private final Network network;
    private final Effort effort = new Effort();
    private final RangeScreen range;
    private final long linksPerSearch;

    JobScreen(Problem problem, Network network) {
        this.problem = problem;
        this.network = network;
        range = new RangeScreen(network, effort, problem.distanceUnit());
        linksPerSearch = network.sparse()
                ? 8L * (network.size() + problem.travel().roads().size())
                : (long) network.size() * network.size();
    }

    /** What stops the fleet that comes closest, or null where one may do it. */
    @Nullable
    Obstacle obstacle(Job job, List<Fleet> fleets) {
        Obstacle closest = new Obstacle(
                Obstacle.Cause.NO_FLEET, null, "no fleet that may take it has a vehicle", "give a fleet vehicles");
        int tried = 0;
        for (Fleet fleet : fleets) {
            if (job instanceof Load load && load.by() != null && !load.by().equals(fleet.name())) {
                continue;
            }
            Obstacle obstacle = obstacle(job, fleet);
            if (obstacle == null || (++tried > 1 && !effort.spend(4))) {
                return null;
            }
            closest = obstacle.cause().compareTo(closest.cause()) > 0 ? obstacle : closest;
        }
        return tried < 2
                ? closest
                : new Obstacle(
                        closest.cause(),
                        closest.property(),
                        closest.reason() + ", and no other fleet can do it",
                        closest.fix());
    }

    private @Nullable Obstacle obstacle(Job job, Fleet fleet) {
        double payload = fleet.vehicle().payloadKg();
        if (job instanceof Order order && order.weightKg() > payload * (1 + 1e-9)) {
            return new Obstacle(
                    Obstacle.Cause.PAYLOAD,
                    "weight",
                    "it weighs " + Words.weight(order.weightKg()) + ", but the payload of " + fleet.name() + " is "
                            + Words.weight(payload),
                    "split the order or use a larger vehicle");
        }
        return obstacle(
                fleet, Waypoint.of(job, problem, fleet), job instanceof Order order ? order.weightKg() / payload : 1);
    }

    /** What stops a day that passes these waypoints with a job of this share of the payload. */
    @Nullable
    Obstacle obstacle(Fleet fleet, List<Waypoint> waypoints, double share) {
        List<Waypoint> day = new ArrayList<>(waypoints);
        day.add(Waypoint.finish(problem, fleet));
        Obstacle late = late(fleet, day, true) == null ? null : late(fleet, day, false);
        return late != null ? late : range.obstacle(fleet, day, share);
    }

    /** Trying direct links alone is cheap, and clears nearly every job. */
    private @Nullable Obstacle late(Fleet fleet, List<Waypoint> day, boolean directOnly) {
        String place = fleet.home();
        double time = fleet.depart().from();
        for (Waypoint next : day) {
            double arrival = arrival(
                    network.index(place),
                    network.index(next.place()),
                    time,
                    fleet.vehicle().speedKmh(),
                    directOnly);
            if (!Double.isFinite(arrival)) {
                return new Obstacle(
                        Obstacle.Cause.NO_WAY,
                        next.property(),
                        "no " + (network.sparse() ? "road" : "way") + " leads from " + place + " to " + next.place(),
                        network.sparse() ? "add a road" : "give both places a position or a travel time");
            }
            if (arrival > next.closes() + SLACK_SECONDS) {
                return new Obstacle(
                        Obstacle.Cause.TIME,
                        next.property(),
                        "a vehicle of " + fleet.name() + " gets to " + next.place() + " at " + Words.clock(arrival)
                                + " at the earliest, " + Words.duration(arrival - next.closes()) + " after "
                                + (next.property() == null ? "its day must end at " : "the last allowed time of ")
                                + Words.clock(next.closes()),
                        "allow a later time, or let the fleet depart earlier");
            }
            time = Math.max(arrival, next.opens()) + next.serviceSeconds();
            place = next.place();
        }
        return null;
    }

    private double arrival(int from, int to, double start, double speedKmh, boolean directOnly) {
        if (from == to) {
            return start;
        }
        if (directOnly || network.directIsBest()) {
            Link link = network.link(from, to);
            return link == null ? Double.POSITIVE_INFINITY : start + link.seconds(start, speedKmh);
        }
        return effort.spend(linksPerSearch)
                ? PathTree.fastest(network, from, start, speedKmh).label(to)
                : start;
    }
}
