package org.fleetlang.model.screen;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fleetlang.model.DistanceUnit;
import org.fleetlang.model.Fleet;
import org.fleetlang.model.Place;
import org.fleetlang.model.Vehicle;
import org.fleetlang.model.physics.Link;
import org.fleetlang.model.physics.Network;
import org.fleetlang.model.physics.PathTree;
import org.fleetlang.model.text.Words;
import org.jspecify.annotations.Nullable;

/** Follows the most energy that a vehicle can have at each waypoint, filling up at every station it can reach. */
final class RangeScreen {
    private static final double SLACK_KWH = 0.002;
    private static final String FIX = "add a station on the way or use a larger battery";

    private final Network network;
    private final Effort effort;
    private final DistanceUnit unit;
    private final List<Integer> stations;

    RangeScreen(Network network, Effort effort, DistanceUnit unit) {
        this.network = network;
        this.effort = effort;
        this.unit = unit;
        stations = IntStream.range(0, network.size())
                .filter(place -> charges(network.place(place)))
                .boxed()
                .toList();
    }

    static boolean charges(Place place) {
        return place.chargers().stream().anyMatch(charger -> charger.plugs() > 0);
    }

    @Nullable
    Obstacle obstacle(Fleet fleet, List<Waypoint> day, double share) {
        Vehicle vehicle = fleet.vehicle();
        if (!vehicle.hasBattery() || fitsWithoutCharging(fleet, day, share)) {
            return null;
        }
        int place = network.index(fleet.home());
        double level = fleet.startKwh();
        for (Waypoint next : day) {
            int target = network.index(next.place());
            double rate = leastKwhPerKm(vehicle, next, share);
            Map<Integer, Double> levels = mostEnergy(vehicle, place, level, target, rate);
            if (levels == null) {
                return null;
            }
            Double reached = levels.get(target);
            if (reached == null) {
                return outOfRange(fleet, levels, place, next, rate);
            }
            place = target;
            level = reached;
        }
        return level >= fleet.reserveKwh() - SLACK_KWH
                ? null
                : new Obstacle(
                        Obstacle.Cause.RANGE,
                        null,
                        "a vehicle of " + fleet.name() + " gets to " + fleet.finish() + " with at most "
                                + Words.energy(level) + ", below its reserve of " + Words.energy(fleet.reserveKwh()),
                        "lower the reserve, " + FIX);
    }

    private boolean fitsWithoutCharging(Fleet fleet, List<Waypoint> day, double share) {
        int place = network.index(fleet.home());
        double level = fleet.startKwh();
        for (Waypoint next : day) {
            level -= network.km(place, network.index(next.place())) * leastKwhPerKm(fleet.vehicle(), next, share);
            place = network.index(next.place());
        }
        return level >= fleet.reserveKwh();
    }

    /** Other cargo may be aboard too, which would help a vehicle that uses less when loaded. */
    private static double leastKwhPerKm(Vehicle vehicle, Waypoint next, double share) {
        return Math.min(vehicle.kwhPerKm(next.loaded() ? share : 0), vehicle.kwhPerKm(1));
    }

    /** The most energy with which each reachable place can be left, or null once the effort is spent. */
    private @Nullable Map<Integer, Double> mostEnergy(
            Vehicle vehicle, int origin, double level, int target, double kwhPerKm) {
        Map<Integer, Double> levels = new LinkedHashMap<>();
        Deque<Integer> open = new ArrayDeque<>(List.of(origin));
        levels.put(origin, charges(network.place(origin)) ? vehicle.highKwh() : level);
        while (!open.isEmpty()) {
            int place = open.removeFirst();
            double here = Objects.requireNonNull(levels.get(place));
            List<Integer> neighbours = neighbours(place, target);
            if (!effort.spend(4L * neighbours.size())) {
                return null;
            }
            for (int next : neighbours) {
                double left = here - network.km(place, next) * kwhPerKm;
                double there = charges(network.place(next)) ? vehicle.highKwh() : left;
                if (left >= vehicle.lowKwh() - SLACK_KWH
                        && there > levels.getOrDefault(next, Double.NEGATIVE_INFINITY) + 1e-9) {
                    levels.put(next, there);
                    open.addLast(next);
                }
            }
        }
        return levels;
    }

    private List<Integer> neighbours(int place, int target) {
        if (!network.directIsBest()) {
            return network.linksFrom(place).stream().map(Link::to).toList();
        }
        List<Integer> worthwhile = new ArrayList<>(stations);
        worthwhile.add(target);
        return worthwhile;
    }

    private @Nullable Obstacle outOfRange(
            Fleet fleet, Map<Integer, Double> levels, int origin, Waypoint next, double kwhPerKm) {
        int target = network.index(next.place());
        int from = Collections.max(
                        levels.entrySet(),
                        Comparator.comparingDouble(
                                entry -> entry.getValue() - network.km(entry.getKey(), target) * kwhPerKm))
                .getKey();
        int to = target;
        if (!network.directIsBest()) {
            Optional<Link> blocked = PathTree.shortest(network, origin).linksTo(target).stream()
                    .filter(link -> !levels.containsKey(link.to()))
                    .findFirst();
            if (blocked.isEmpty()) {
                return null;
            }
            from = blocked.get().from();
            to = blocked.get().to();
        }
        double km = network.km(from, to);
        double usable =
                Objects.requireNonNull(levels.get(from)) - fleet.vehicle().lowKwh();
        String start = network.place(from).name();
        return new Obstacle(
                Obstacle.Cause.RANGE,
                null,
                next.place() + " is beyond the range of " + fleet.name() + ": the " + Words.distance(km, unit)
                        + " from " + start + " to " + network.place(to).name() + " need " + Words.energy(km * kwhPerKm)
                        + ", but at most " + Words.energy(Math.max(0, usable)) + " can be used from " + start,
                FIX);
    }
}
