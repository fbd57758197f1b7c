package org.fleetlang.solver.drayage;

import java.util.ArrayList;
import java.util.List;
import org.fleetlang.model.Charger;
import org.fleetlang.model.Fleet;
import org.fleetlang.model.Load;
import org.fleetlang.model.Place;
import org.fleetlang.model.Problem;
import org.fleetlang.model.check.PlanChecker;
import org.fleetlang.model.check.Verdict;
import org.fleetlang.model.physics.Charging;
import org.fleetlang.model.physics.Link;
import org.fleetlang.model.physics.Network;
import org.fleetlang.model.plan.Activity;
import org.fleetlang.model.plan.VehicleDay;

/** Tries every day of a single truck and lets the checker judge it, so it shares nothing with the planner. */
final class BruteForce {
    private final Problem problem;
    private final Network network;
    private final PlanChecker checker;
    private final Fleet fleet;
    private final double step;
    private final List<Activity> day = new ArrayList<>();
    private double best = Double.POSITIVE_INFINITY;

    private BruteForce(Problem problem) {
        this.problem = problem;
        network = new Network(problem);
        checker = new PlanChecker(problem);
        fleet = problem.fleets().get(0);
        step = problem.stepSeconds();
    }

    /** The least cost, or infinity. Under a grid cap it tries two powers only, so a cheaper plan may exist. */
    static double cheapest(Problem problem) {
        BruteForce search = new BruteForce(problem);
        search.judge(List.of());
        search.extend(
                search.fleet.home(), problem.wholeSteps(search.fleet.depart().from()), search.fleet.startKwh(), null);
        return search.best;
    }

    private void judge(List<VehicleDay> days) {
        Verdict verdict = checker.check(days);
        if (verdict.valid()) {
            best = Math.min(best, verdict.cost().total());
        }
    }

    private void extend(String place, double time, double kwh, Load cargo) {
        if (time < fleet.latest()) {
            extend(place, time + step, kwh, cargo);
        }
        for (Link link : network.linksFrom(network.index(place))) {
            String to = network.place(link.to()).name();
            double end =
                    time + problem.wholeSteps(link.seconds(time, fleet.vehicle().speedKmh()));
            take(
                    new Activity.Drive(place, to, time, end, null),
                    to,
                    kwh - link.km() * fleet.vehicle().kwhPerKm(cargo == null ? 0 : 1),
                    cargo);
        }
        for (Load load : problem.loads()) {
            double end = time + problem.wholeSteps(load.handlingSeconds());
            if (cargo == null && load.from().equals(place) && pickups(load) < load.containers()) {
                take(new Activity.Pickup(place, load.name(), time, end), place, kwh, load);
            } else if (load.equals(cargo) && load.to().equals(place)) {
                take(new Activity.Deliver(place, load.name(), time, end), place, kwh, null);
            }
        }
        if (kwh < fleet.vehicle().highKwh() - 1e-6) {
            charge(network.place(network.index(place)), time, kwh, cargo);
        }
    }

    private void charge(Place station, double time, double kwh, Load cargo) {
        for (Charger charger : station.chargers()) {
            for (double kw : station.hasGridCap()
                    ? List.of(station.gridKw(), 0.37 * station.gridKw())
                    : List.of(Double.POSITIVE_INFINITY)) {
                Charging charging = new Charging(fleet.vehicle(), charger, kw);
                double seconds = problem.fullRecharge()
                        ? problem.wholeSteps(charging.upTo(kwh, Double.POSITIVE_INFINITY, time)
                                .seconds())
                        : step;
                double added = charging.during(kwh, time, seconds).kwh();
                take(
                        new Activity.Charge(
                                station.name(),
                                time,
                                time + seconds,
                                added,
                                charger.name(),
                                station.hasGridCap() ? kw : null),
                        station.name(),
                        kwh + added,
                        cargo);
            }
        }
    }

    private void take(Activity activity, String place, double kwh, Load cargo) {
        if (activity.end() <= fleet.latest() && kwh >= fleet.vehicle().lowKwh() - 1e-6) {
            day.add(activity);
            if (cargo == null
                    && place.equals(fleet.finish())
                    && !(activity instanceof Activity.Charge)
                    && problem.loads().stream()
                            .allMatch(load ->
                                    pickups(load) == load.containers() || (load.optional() && pickups(load) == 0))) {
                judge(List.of(new VehicleDay(fleet.vehicleId(0), fleet.name(), day)));
            }
            extend(place, activity.end(), kwh, cargo);
            day.remove(day.size() - 1);
        }
    }

    private long pickups(Load load) {
        return day.stream()
                .filter(activity -> activity instanceof Activity.Pickup pickup
                        && pickup.job().equals(load.name()))
                .count();
    }
}
