package org.fleetlang.solver.drayage;

import java.util.List;
import java.util.stream.Stream;
import org.fleetlang.model.Charger;
import org.fleetlang.model.CostTerm;
import org.fleetlang.model.Fleet;
import org.fleetlang.model.Load;
import org.fleetlang.model.Place;
import org.fleetlang.model.Problem;
import org.fleetlang.model.ProblemKind;
import org.fleetlang.model.Rates;
import org.fleetlang.model.Road;
import org.fleetlang.model.SolverSettings;
import org.fleetlang.model.Travel;
import org.fleetlang.model.Vehicle;
import org.fleetlang.model.Window;
import org.fleetlang.model.plan.Plan;
import org.fleetlang.solver.Planner;

/** Problems that several tests use, and a short way to solve them. */
final class Models {
    static final double HOUR = 3600;
    static final double NEVER = Double.POSITIVE_INFINITY;
    static final Vehicle TRACTOR = Vehicle.builder("Tractor")
            .batteryKwh(200)
            .kwhPerKm(1, 2)
            .speedKmh(60)
            .build();
    static final Rates WAGES = Rates.NONE.with(CostTerm.LABOR, 30);

    private Models() {}

    /** The harbor examples, with a kilometre for each mile. */
    static Problem harbor(int trucks, int exports, int imports) {
        return Problem.builder(ProblemKind.DRAYAGE)
                .stepSeconds(300)
                .places(Stream.of("Depot", "North", "Midway", "South", "Port")
                        .map(name -> Place.of(name, Charger.of(name.equals("Midway") ? 1 : 2, 408, 0.25)))
                        .toList())
                .travel(Travel.on(List.of(
                        Road.between("Depot", "Midway", 25),
                        Road.between("Midway", "Port", 25),
                        Road.between("Depot", "North", 20),
                        Road.between("North", "Midway", 10),
                        Road.between("Midway", "South", 10),
                        Road.between("South", "Port", 20))))
                .fleets(List.of(trucks(trucks).latest(12.5 * HOUR).build()))
                .loads(List.of(
                        Load.of("Exports", exports, "Depot", "Port", 7 * HOUR + 2400),
                        Load.of("Imports", imports, "Port", "Depot", 9.75 * HOUR)))
                .rates(WAGES.with(CostTerm.LATENESS, 120))
                .build();
    }

    /** One road of an hour from a depot to a port, each with one plug. */
    static Problem shuttle(Fleet.Builder fleet, Load... loads) {
        return Problem.builder(ProblemKind.DRAYAGE)
                .stepSeconds(900)
                .places(List.of(
                        Place.of("Depot", Charger.of(1, 400, 0.25)), Place.of("Port", Charger.of(1, 400, 0.25))))
                .travel(Travel.on(List.of(Road.between("Depot", "Port", 60))))
                .fleets(List.of(fleet.build()))
                .loads(List.of(loads))
                .rates(WAGES)
                .build();
    }

    static Fleet.Builder trucks(int count) {
        return Fleet.builder("Trucks", count, TRACTOR, "Depot").depart(Window.startingAt(6 * HOUR));
    }

    static Load exports(int containers, double due) {
        return Load.of("Exports", containers, "Depot", "Port", due);
    }

    static Planner planner(Problem problem, String method, long iterations) {
        return Planner.of(
                        problem,
                        SolverSettings.DEFAULTS
                                .withMethod(method)
                                .withIterations(iterations)
                                .withThreads(1))
                .withoutRemedies();
    }

    static Plan solve(Problem problem, String method, long iterations) {
        return planner(problem, method, iterations).solve();
    }

    static Plan solve(Problem problem) {
        return solve(problem, "columns", 2000);
    }

    /** The cost of a full plan, or infinity. */
    static double cost(Plan plan) {
        return plan.status().hasFullPlan() ? plan.cost().total() : NEVER;
    }

    /** What two optimal costs may differ by. */
    static double slack(double cost) {
        return 1e-3 + 1e-4 * Math.abs(cost);
    }
}
