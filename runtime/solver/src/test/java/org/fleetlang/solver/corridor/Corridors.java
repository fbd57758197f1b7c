package org.fleetlang.solver.corridor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.fleetlang.model.Charger;
import org.fleetlang.model.Curve;
import org.fleetlang.model.Fleet;
import org.fleetlang.model.Limits;
import org.fleetlang.model.Milepost;
import org.fleetlang.model.Place;
import org.fleetlang.model.Problem;
import org.fleetlang.model.ProblemKind;
import org.fleetlang.model.Rates;
import org.fleetlang.model.RestRule;
import org.fleetlang.model.SolverSettings;
import org.fleetlang.model.Travel;
import org.fleetlang.model.Vehicle;
import org.fleetlang.model.check.PlanChecker;
import org.fleetlang.model.plan.Activity;
import org.fleetlang.model.plan.Plan;
import org.fleetlang.solver.Planner;

/** Corridors with known answers, and a checked way to solve them. */
final class Corridors {
    static final double HOUR = 3600;
    /** Drives a leg of {@link #twoLegs} in an hour, on 100 kWh. */
    static final Vehicle TRUCK =
            Vehicle.builder("Truck").batteryKwh(100).kwhPerKm(1).speedKmh(100).build();

    private static final double MILE = 1.609344;
    private static final double[] FLORIDA_MILES = {
        0, 51.57, 113.76, 136.5, 195.86, 274.18, 295.3, 338.6, 374.13, 398.93, 404.46, 434.07, 440.84, 448.15, 457.88,
        462.37, 548.86, 595
    };

    private Corridors() {}

    /** The base case of Alam and Guo (2023), with no platoons yet. */
    static Problem.Builder florida(int trucks) {
        List<Place> places = new ArrayList<>();
        List<Milepost> route = new ArrayList<>();
        for (int stop = 0; stop < FLORIDA_MILES.length; stop++) {
            boolean station = stop > 0 && stop < FLORIDA_MILES.length - 1;
            places.add(
                    station
                            ? Place.of("CS" + stop, charger(Limits.UNLIMITED, Curve.constant(0.28)))
                            : Place.of("CS" + stop));
            route.add(new Milepost("CS" + stop, FLORIDA_MILES[stop] * MILE));
        }
        Vehicle tractor = Vehicle.builder("Tractor")
                .batteryKwh(300)
                .soc(0.2, 1)
                .kwhPerKm(1.5 / MILE)
                .speedKmh(50 * MILE)
                .build();
        List<RestRule> rests =
                List.of(new RestRule.Between(1800, "CS1", "CS6"), new RestRule.Between(1800, "CS7", "CS16"));
        return Problem.builder(ProblemKind.CORRIDOR)
                .travel(Travel.along(route))
                .places(places)
                .fleets(List.of(Fleet.builder("Linehaul", trucks, tractor, "CS0")
                        .finish("CS17")
                        .due(17 * HOUR)
                        .rests(rests)
                        .build()))
                .rates(new Rates(0, 0, 0, 0, 0, 0.1165, null, 50.0));
    }

    /** From A by a station B to C, 100 km each. An hour late costs 60. */
    static Problem.Builder twoLegs(Place station, Fleet.Builder... fleets) {
        return Problem.builder(ProblemKind.CORRIDOR)
                .travel(Travel.along(List.of(new Milepost("A", 0), new Milepost("B", 100), new Milepost("C", 200))))
                .places(List.of(Place.of("A"), station, Place.of("C")))
                .fleets(List.of(fleets).stream().map(Fleet.Builder::build).toList())
                .rates(new Rates(0, 0, 0, 0, 0, 0, null, 60.0));
    }

    /** Just in time with an hour's charge and no waiting. */
    static Fleet.Builder fleet(String name, int trucks) {
        return Fleet.builder(name, trucks, TRUCK, "A").finish("C").due(3 * HOUR);
    }

    /** Of 100 kW. */
    static Charger charger(int plugs, Curve price) {
        return new Charger(null, plugs, Curve.constant(100), price);
    }

    static Place station(int plugs) {
        return Place.of("B", charger(plugs, Curve.constant(0.3)));
    }

    static SolverSettings settings(String method, long iterations) {
        return SolverSettings.DEFAULTS
                .withMethod(method)
                .withIterations(iterations)
                .withThreads(1);
    }

    /** Without the search's start, so that the program itself is tested. */
    static SolverSettings cold(String method) {
        return settings(method, 5000).withParameters(Map.of("warm", 0.0));
    }

    static Plan solve(Problem problem, SolverSettings settings) {
        return checked(problem, Planner.of(problem, settings).withoutRemedies().solve());
    }

    static Plan checked(Problem problem, Plan plan) {
        if (plan.status().hasFullPlan()) {
            assertThat(new PlanChecker(problem).check(plan).violations()).isEmpty();
        }
        return plan;
    }

    static <A extends Activity> List<A> all(Class<A> type, Plan plan) {
        return plan.vehicles().stream()
                .flatMap(day -> day.activities().stream())
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
    }
}
