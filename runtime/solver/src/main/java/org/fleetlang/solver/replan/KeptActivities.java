package org.fleetlang.solver.replan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fleetlang.model.Closure;
import org.fleetlang.model.Fleet;
import org.fleetlang.model.Problem;
import org.fleetlang.model.Setback;
import org.fleetlang.model.physics.Link;
import org.fleetlang.model.physics.Network;
import org.fleetlang.model.plan.Activity;
import org.fleetlang.model.plan.VehicleDay;
import org.jspecify.annotations.Nullable;

/**
 * Picks from an earlier plan what has happened by a given time under the changed model. What has begun runs to its end, and a
 * drive takes as long as the changed model says. A vehicle's past ends before the first activity that cannot have begun as planned.
 */
final class KeptActivities {
    private static final double SLACK_SECONDS = 0.01;

    private final Problem problem;
    private final Network network;
    private final Map<String, Fleet> fleets;
    private final double at;
    private Map<String, List<Double>> platoonSpeeds = Map.of();

    KeptActivities(Problem problem, Network network, Map<String, Fleet> fleets, double at) {
        this.problem = problem;
        this.network = network;
        this.fleets = fleets;
        this.at = at;
    }

    /** The past of each day, in the same order. */
    List<VehicleDay> of(List<VehicleDay> days) {
        List<VehicleDay> pasts = days.stream()
                .map(day -> new VehicleDay(day.id(), day.fleet(), day.work()))
                .toList();
        // A member that drops out changes its platoon, and with it the times of the others.
        while (true) {
            platoonSpeeds = platoonSpeeds(pasts);
            List<VehicleDay> shorter = pasts.stream().map(this::past).toList();
            if (shorter.equals(pasts)) {
                return pasts;
            }
            pasts = shorter;
        }
    }

    /** When a vehicle is free after an activity, or at the start of its day for null, given its setbacks up to a time. */
    double freeAfter(String vehicle, @Nullable Activity last, double until) {
        double free = last == null ? 0 : last.end();
        for (Setback setback : problem.disruptions().setbacks().stream()
                .sorted(Comparator.comparingDouble(Setback::time))
                .toList()) {
            if (setback.vehicle().equals(vehicle)
                    && setback.time() <= until
                    && (last == null || setback.time() > last.start())) {
                free = Math.max(free, setback.time()) + setback.delaySeconds();
            }
        }
        return free;
    }

    private VehicleDay past(VehicleDay day) {
        List<Activity> kept = new ArrayList<>();
        Activity last = null;
        for (Activity activity : day.activities()) {
            if (activity.start() >= at
                    || activity.start() < freeAfter(day.id(), last, activity.start()) - SLACK_SECONDS) {
                break;
            }
            last = activity instanceof Activity.Drive drive
                    ? retimed(drive, day)
                    : activity instanceof Activity.Charge charge ? untilClosure(charge) : activity;
            if (last == null) {
                break;
            }
            kept.add(last);
            if (last.end() < activity.end() - SLACK_SECONDS && last instanceof Activity.Charge) {
                break;
            }
        }
        return new VehicleDay(day.id(), day.fleet(), kept);
    }

    private Activity retimed(Activity.Drive drive, VehicleDay day) {
        int from = network.index(drive.from());
        int to = network.index(drive.to());
        Link link = from < 0 || to < 0 ? null : network.link(from, to);
        if (link == null) {
            return drive;
        }
        List<Double> speeds = platoonSpeeds.getOrDefault(platoonKey(drive), List.of());
        boolean together = speeds.size() > 1;
        double end = drive.start()
                + problem.wholeSteps(link.seconds(drive.start(), together ? Collections.min(speeds) : speedKmh(day)));
        return new Activity.Drive(
                drive.from(),
                drive.to(),
                drive.start(),
                Math.abs(end - drive.end()) <= SLACK_SECONDS ? drive.end() : end,
                together ? drive.platoon() : null);
    }

    /** The part of a charge before its station closes, or null if no part can stand. */
    private @Nullable Activity untilClosure(Activity.Charge charge) {
        double end = charge.end();
        for (Closure closure : problem.disruptions().closures()) {
            if (closure.station().equals(charge.at())
                    && closure.during().until() > charge.start() + SLACK_SECONDS
                    && closure.during().from() < end - SLACK_SECONDS) {
                double closes = closure.during().from();
                end = problem.stepSeconds() == 0
                        ? closes
                        : Math.floor(closes / problem.stepSeconds()) * problem.stepSeconds();
            }
        }
        if (end == charge.end()) {
            return charge;
        }
        return end <= charge.start() || problem.fullRecharge()
                ? null
                : new Activity.Charge(charge.at(), charge.start(), end, charge.kwh(), charge.charger(), charge.kw());
    }

    private Map<String, List<Double>> platoonSpeeds(List<VehicleDay> days) {
        Map<String, List<Double>> speeds = new HashMap<>();
        for (VehicleDay day : days) {
            for (Activity activity : day.activities()) {
                if (activity instanceof Activity.Drive drive && drive.platoon() != null) {
                    speeds.computeIfAbsent(platoonKey(drive), key -> new ArrayList<>())
                            .add(speedKmh(day));
                }
            }
        }
        return speeds;
    }

    private static String platoonKey(Activity.Drive drive) {
        return drive.platoon() == null ? "" : drive.platoon() + "\n" + drive.from();
    }

    private double speedKmh(VehicleDay day) {
        Fleet fleet = fleets.get(day.fleet());
        return fleet == null ? Double.POSITIVE_INFINITY : fleet.vehicle().speedKmh();
    }
}
