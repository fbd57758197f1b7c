package org.fleetlang.solver.bookings;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.fleetlang.model.Booking;
import org.fleetlang.model.Charger;
import org.fleetlang.model.Closure;
import org.fleetlang.model.CostTerm;
import org.fleetlang.model.Curve;
import org.fleetlang.model.Fleet;
import org.fleetlang.model.Place;
import org.fleetlang.model.Problem;
import org.fleetlang.model.Rates;
import org.fleetlang.model.Vehicle;
import org.fleetlang.model.Window;
import org.fleetlang.model.physics.Network;
import org.fleetlang.solver.mip.Backends;
import org.fleetlang.solver.mip.Program;
import org.fleetlang.solver.mip.SolveLimits;
import org.fleetlang.solver.mip.Terms;

/**
 * The optimum by trying every assignment of bookings to vehicles, with an LP for each route's charging. It shares nothing with
 * the planner, and knows straight lines, constant power, tariffs, closures and weights, but no labor, overnight or lateness.
 */
final class BruteForce {
    private static final double HOUR = 3600;
    private static final double NEVER = Double.POSITIVE_INFINITY;

    private final Problem problem;
    private final Network network;
    private final List<Booking> bookings;

    private BruteForce(Problem problem) {
        this.problem = problem;
        network = new Network(problem);
        bookings = problem.bookings().stream()
                .sorted(Comparator.comparingDouble(Booking::time))
                .toList();
    }

    /** Infinite where there is no plan. */
    static double optimum(Problem problem) {
        return new BruteForce(problem).optimum();
    }

    private double optimum() {
        int sets = 1 << bookings.size();
        double[] best = new double[sets];
        Arrays.fill(best, 1, sets, NEVER);
        for (Fleet fleet : problem.fleets()) {
            double[] routes = IntStream.range(0, sets)
                    .mapToDouble(set -> set == 0 ? 0 : route(fleet, members(set)))
                    .toArray();
            for (int vehicle = 0; vehicle < fleet.count(); vehicle++) {
                for (int set = sets - 1; set > 0; set--) {
                    for (int part = set; part > 0; part = (part - 1) & set) {
                        best[set] = Math.min(best[set], best[set & ~part] + routes[part]);
                    }
                }
            }
        }
        return IntStream.range(0, sets)
                .filter(set -> members(sets - 1 - set).stream().allMatch(Booking::optional))
                .mapToDouble(set -> best[set])
                .min()
                .orElseThrow();
    }

    private List<Booking> members(int set) {
        return IntStream.range(0, bookings.size())
                .filter(k -> (set >> k & 1) == 1)
                .mapToObj(bookings::get)
                .toList();
    }

    private double route(Fleet fleet, List<Booking> route) {
        Vehicle vehicle = fleet.vehicle();
        Rates rates = problem.ratesOf(fleet);
        try (Program lp = Backends.orTools().lp()) {
            lp.addConstant(problem.weight(CostTerm.VEHICLE) * rates.perVehicle());
            Terms charged = new Terms();
            double level = fleet.startKwh();
            String place = fleet.home();
            double ready = fleet.depart().from();
            for (int k = 0; k <= route.size(); k++) {
                boolean last = k == route.size();
                String next = last ? fleet.finish() : route.get(k).place();
                // Within a fortnight even the slowest charger fills a battery at its lowest price.
                double by = last
                        ? Math.min(fleet.latest(), 14 * Curve.DAY)
                        : route.get(k).time();
                double km = network.km(network.index(place), network.index(next));
                double leave = Math.min(
                        by - km / vehicle.speedKmh() * HOUR,
                        k == 0 ? fleet.depart().until() : NEVER);
                if (leave < ready) {
                    return NEVER;
                }
                addCharging(lp, charged, rates, network.place(network.index(place)), ready, leave);
                lp.addAtMost(charged, vehicle.highKwh() - level, null);
                level -= km * vehicle.emptyKwhPerKm();
                lp.addAtLeast(charged, (last ? fleet.reserveKwh() : vehicle.lowKwh()) - level, null);
                lp.addConstant(km
                        * (rates.distancePerKm()
                                + problem.weight(CostTerm.DRIVING) * rates.drivingPerHour() / vehicle.speedKmh()));
                lp.addConstant(
                        last
                                ? 0
                                : -problem.weight(CostTerm.REVENUE)
                                        * Objects.requireNonNullElse(
                                                route.get(k).revenue(), 0.0));
                place = next;
                ready = by;
            }
            return lp.solve(SolveLimits.NONE).objective();
        }
    }

    private void addCharging(Program lp, Terms charged, Rates rates, Place place, double from, double until) {
        List<Window> closed = problem.disruptions().closures().stream()
                .filter(closure -> closure.station().equals(place.name()))
                .map(Closure::during)
                .toList();
        for (Charger charger : place.chargers()) {
            TreeSet<Double> edges = new TreeSet<>(List.of(from, until));
            closed.forEach(window -> edges.addAll(List.of(window.from(), window.until())));
            for (double time = from; time < until; time = charger.pricePerKwh().nextChange(time + 1e-3)) {
                edges.add(time);
            }
            double kw = charger.powerKw().max();
            for (double start : edges.subSet(from, until)) {
                double end = edges.higher(start);
                double middle = (start + end) / 2;
                if (closed.stream().noneMatch(window -> window.from() < middle && middle < window.until())) {
                    double perKwh = problem.weight(CostTerm.ENERGY)
                                    * charger.pricePerKwh().atTime(middle)
                            + problem.weight(CostTerm.CHARGING) * rates.chargingPerHour() / kw;
                    charged.add(lp.addVariable(0, kw * (end - start) / HOUR, perKwh, null), 1);
                }
            }
        }
    }
}
