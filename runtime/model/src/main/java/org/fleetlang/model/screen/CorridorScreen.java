package org.fleetlang.model.screen;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.fleetlang.model.Fleet;
import org.fleetlang.model.Milepost;
import org.fleetlang.model.Place;
import org.fleetlang.model.Platoon;
import org.fleetlang.model.Problem;
import org.fleetlang.model.RestRule;
import org.fleetlang.model.Subject;
import org.fleetlang.model.Vehicle;
import org.fleetlang.model.physics.Link;
import org.fleetlang.model.physics.Network;
import org.fleetlang.model.text.Words;

/** Drives a corridor fleet's way at its best: in a platoon wherever there could be one, with every plug free. */
final class CorridorScreen {
    private static final double SLACK_KWH = 0.002;
    private static final double SLACK_SECONDS = 0.02;

    private final Problem problem;
    private final Network network;
    private final List<String> stops;
    private final double saving;

    CorridorScreen(Problem problem, Network network) {
        this.problem = problem;
        this.network = network;
        stops = problem.travel().route().stream().map(Milepost::place).toList();
        Platoon platoon = problem.platoon();
        saving = platoon != null
                        && platoon.size() > 1
                        && problem.fleets().stream().mapToInt(Fleet::count).sum() > 1
                ? platoon.saving()
                : 0;
    }

    void screen(Fleet fleet, List<Finding> findings) {
        List<Link> legs = new ArrayList<>();
        for (int stop = stops.indexOf(fleet.home()); !stops.get(stop).equals(fleet.finish()); stop++) {
            legs.add(Objects.requireNonNull(
                    network.link(network.index(stops.get(stop)), network.index(stops.get(stop + 1)))));
        }
        screenRange(fleet, legs, findings);
        screenRests(fleet, legs, findings);
        screenTime(fleet, legs, findings);
    }

    private void screenRange(Fleet fleet, List<Link> legs, List<Finding> findings) {
        Vehicle vehicle = fleet.vehicle();
        Place start = network.place(legs.get(0).from());
        double level = RangeScreen.charges(start) ? vehicle.highKwh() : fleet.startKwh();
        double km = 0;
        for (Link leg : legs) {
            Place end = network.place(leg.to());
            boolean last = end.name().equals(fleet.finish());
            km += leg.km();
            if (last || RangeScreen.charges(end)) {
                double usable = level - (last ? fleet.reserveKwh() : vehicle.lowKwh());
                if (kwh(vehicle, km) > usable + SLACK_KWH) {
                    findings.add(new Finding(
                            true,
                            Subject.of(fleet, "vehicles"),
                            "fleet " + fleet.name() + " cannot drive from " + start.name() + " to " + end.name()
                                    + ": the "
                                    + Words.distance(km, problem.distanceUnit()) + " need "
                                    + Words.energy(kwh(vehicle, km)) + (saving > 0 ? " even in a platoon" : "")
                                    + ", but "
                                    + vehicle.name() + " can use at most " + Words.energy(Math.max(0, usable)),
                            "add a station between them or use a larger battery"));
                }
                start = end;
                level = vehicle.highKwh();
                km = 0;
            }
        }
    }

    private void screenRests(Fleet fleet, List<Link> legs, List<Finding> findings) {
        for (RestRule rule : fleet.rests()) {
            if (rule instanceof RestRule.Between between
                    && between.seconds() > SLACK_SECONDS
                    && Math.max(stops.indexOf(between.first()), stops.indexOf(fleet.home()) + 1)
                            > Math.min(stops.indexOf(between.last()), stops.indexOf(fleet.finish()) - 1)) {
                findings.add(new Finding(
                        true,
                        Subject.of(fleet, "rest"),
                        "fleet " + fleet.name() + " must rest between " + between.first() + " and " + between.last()
                                + ", but stops at none of these on its way from " + fleet.home() + " to "
                                + fleet.finish(),
                        "name stops between its home and its finish"));
            }
            for (Link leg : legs) {
                double seconds = leg.leastSeconds(fleet.vehicle().speedKmh());
                if (rule instanceof RestRule.Every every && seconds > every.drivingSeconds() + SLACK_SECONDS) {
                    findings.add(new Finding(
                            true,
                            Subject.of(fleet, "rest"),
                            "fleet " + fleet.name() + " must rest every " + Words.duration(every.drivingSeconds())
                                    + ", but the leg from "
                                    + network.place(leg.from()).name() + " to "
                                    + network.place(leg.to()).name() + " takes " + Words.duration(seconds),
                            "add a place on that leg"));
                }
            }
        }
    }

    private void screenTime(Fleet fleet, List<Link> legs, List<Finding> findings) {
        Vehicle vehicle = fleet.vehicle();
        double driving = legs.stream()
                .mapToDouble(leg -> leg.leastSeconds(vehicle.speedKmh()))
                .sum();
        double missingKwh =
                kwh(vehicle, legs.stream().mapToDouble(Link::km).sum()) + fleet.reserveKwh() - fleet.startKwh();
        double kw = legs.stream()
                .flatMap(leg -> network.place(leg.from()).chargers().stream())
                .mapToDouble(charger -> charger.powerKw().max())
                .max()
                .orElse(Double.POSITIVE_INFINITY);
        double charging = Math.max(0, missingKwh - SLACK_KWH)
                / Math.min(kw, vehicle.powerKw().max())
                * 3600;
        double arrival = fleet.depart().from() + driving + charging;
        double limit = Waypoint.finish(problem, fleet).closes();
        if (arrival > limit + SLACK_SECONDS) {
            String property = limit == fleet.latest() ? "latest" : "due";
            findings.add(new Finding(
                    true,
                    Subject.of(fleet, property),
                    "fleet " + fleet.name() + " cannot reach " + fleet.finish() + " by " + Words.clock(limit) + ": "
                            + Words.duration(driving) + " of driving and " + Words.duration(charging)
                            + " of charging end at " + Words.clock(arrival) + " at the earliest",
                    property.equals("due")
                            ? "set a later due time, or give lateness a rate"
                            : "set a later latest time, or depart earlier"));
        }
    }

    private double kwh(Vehicle vehicle, double km) {
        return km * vehicle.kwhPerKm(0) * (1 - saving);
    }
}
