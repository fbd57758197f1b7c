package org.fleetlang.solver.delivery;

import java.util.List;
import org.fleetlang.model.CostTerm;
import org.fleetlang.model.Fleet;
import org.fleetlang.model.Order;
import org.fleetlang.model.Place;
import org.fleetlang.model.Problem;
import org.fleetlang.model.ProblemKind;
import org.fleetlang.model.Rates;
import org.fleetlang.model.SolverSettings;
import org.fleetlang.model.Stop;
import org.fleetlang.model.Vehicle;
import org.fleetlang.model.Window;
import org.fleetlang.model.plan.Activity;
import org.fleetlang.model.plan.Plan;
import org.fleetlang.solver.Planner;

/** Shorthand for hand-made days. Trucks drive at 60 km/h, so a km is a minute, and each km costs 1. */
final class Days {
    static final double HOUR = 3600;
    static final Vehicle DIESEL =
            Vehicle.builder("Diesel").speedKmh(60).payloadKg(10_000).build();
    static final Vehicle ELECTRIC =
            DIESEL.toBuilder().batteryKwh(100).kwhPerKm(1).build();
    static final Rates BY_KM = Rates.NONE.with(CostTerm.DISTANCE, 1);
    static final SolverSettings ONE_THREAD = SolverSettings.DEFAULTS.withThreads(1);

    private Days() {}

    static Fleet.Builder fleet(int count, Vehicle vehicle) {
        return Fleet.builder("F", count, vehicle, "Home").depart(Window.startingAt(6 * HOUR));
    }

    static Problem.Builder day(Fleet.Builder fleet, List<Place> places, Order... orders) {
        return Problem.builder(ProblemKind.DELIVERY)
                .places(places)
                .fleets(List.of(fleet.build()))
                .orders(List.of(orders))
                .rates(BY_KM);
    }

    static Stop stop(String place, double fromHour, double untilHour, double minutes) {
        return new Stop(place, hours(fromHour, untilHour), 60 * minutes);
    }

    static Window hours(double from, double until) {
        return new Window(from * HOUR, until * HOUR);
    }

    static Order drop(String name, Stop stop) {
        return Order.of(name, 100, null, stop);
    }

    static Plan solve(Problem problem) {
        return solve(problem, ONE_THREAD);
    }

    static Plan solve(Problem problem, SolverSettings settings) {
        return Planner.of(problem, settings).withoutRemedies().solve();
    }

    /** Infinity where there is no full plan. */
    static double cost(Plan plan) {
        return plan.status().hasFullPlan() ? plan.cost().total() : Double.POSITIVE_INFINITY;
    }

    static <A extends Activity> List<A> all(Plan plan, Class<A> type) {
        return plan.vehicles().stream()
                .flatMap(day -> day.activities().stream())
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
    }
}
