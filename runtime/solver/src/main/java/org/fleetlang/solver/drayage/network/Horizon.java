package org.fleetlang.solver.drayage.network;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.fleetlang.model.Charger;
import org.fleetlang.model.Closure;
import org.fleetlang.model.CostTerm;
import org.fleetlang.model.Curve;
import org.fleetlang.model.Fleet;
import org.fleetlang.model.Incident;
import org.fleetlang.model.Load;
import org.fleetlang.model.Problem;
import org.fleetlang.model.RestRule;
import org.fleetlang.model.Window;
import org.fleetlang.model.physics.Network;
import org.fleetlang.model.physics.PathTree;
import org.fleetlang.solver.spi.Underway;
import org.jspecify.annotations.Nullable;

/**
 * How far ahead to plan. A fleet with a latest or a hard due time says so itself. For the others a guess has to do, and a bound
 * holds for the model as written only once the horizon is proved to be long enough.
 */
public final class Horizon {
    private final Problem problem;
    private final Network network;
    /** After this time no truck or load becomes ready, and no disruption starts or ends. */
    private final double settled;

    public Horizon(Problem problem, @Nullable Underway underway) {
        this.problem = problem;
        network = new Network(problem);
        Stream<Window> disruptions = Stream.concat(
                problem.disruptions().incidents().stream().map(Incident::during),
                problem.disruptions().closures().stream().map(Closure::during));
        List<Double> events = new ArrayList<>();
        disruptions.forEach(window -> Collections.addAll(events, window.from(), window.until()));
        problem.fleets().forEach(fleet -> events.add(fleet.depart().from()));
        problem.loads().forEach(load -> events.add(load.ready()));
        if (underway != null) {
            events.add(underway.now());
            underway.vehicles().forEach(truck -> events.add(truck.ready()));
        }
        settled = problem.wholeSteps(
                events.stream().filter(Double::isFinite).max(Double::compare).orElse(0.0));
    }

    /** The time by which a fleet's day must end, or infinity. */
    public static double endOf(Problem problem, Fleet fleet) {
        return problem.ratesOf(fleet).latenessPerHour() == null
                ? Math.min(fleet.latest(), fleet.due())
                : fleet.latest();
    }

    /** The time by which every plan ends, or infinity. */
    public double end() {
        return fleets().mapToDouble(fleet -> endOf(problem, fleet)).max().orElse(0);
    }

    /** The steps from the first departure to a time. */
    public double steps(double time) {
        return (time
                        - fleets().mapToDouble(fleet -> fleet.depart().from())
                                .min()
                                .orElse(0))
                / problem.stepSeconds();
    }

    /** A time that leaves ample room for the work, and no later than the model's own end. */
    public double guess() {
        double work = 0;
        double longest = 0;
        for (Load load : problem.loads()) {
            List<Fleet> able = fleets().filter(
                            fleet -> load.by() == null || load.by().equals(fleet.name()))
                    .toList();
            double trip = able.stream()
                    .mapToDouble(fleet -> trip(fleet, load))
                    .filter(Double::isFinite)
                    .max()
                    .orElse(0);
            work += trip
                    * load.containers()
                    / Math.max(1, able.stream().mapToInt(Fleet::count).sum());
            longest = Math.max(longest, trip);
        }
        return Math.min(end(), problem.wholeSteps(settled + work + longest + (daily() ? Curve.DAY : 0)));
    }

    /** Twice as far ahead. */
    public double beyond(double time) {
        return Math.min(end(), time + Math.max(time - settled, Curve.DAY / 2));
    }

    /**
     * A time by which some optimal plan ends, given a plan of this cost; infinity where none is known. Labor limits the hours that
     * all trucks together are on duty, and stretches in which none is on duty can be cut out, in whole days if anything repeats daily.
     */
    public double proved(double cost) {
        double labor = fleets().mapToDouble(fleet -> Wages.of(problem, fleet).labor())
                        .min()
                        .orElse(0)
                / problem.stepSeconds();
        if (labor == 0 || !Double.isFinite(cost) || (daily() && Curve.DAY % problem.stepSeconds() != 0)) {
            return end();
        }
        long trucks = Math.min(
                fleets().mapToLong(Fleet::count).sum(),
                problem.loads().stream().mapToLong(Load::containers).sum());
        boolean shared = problem.places().stream()
                .anyMatch(place ->
                        place.hasGridCap() || place.chargers().stream().anyMatch(charger -> charger.plugs() < trucks));
        double gaps = daily() ? Curve.DAY * (shared ? trucks : 1) : 0;
        return Math.min(end(), settled + gaps + (cost + mostIncome()) / labor + problem.stepSeconds());
    }

    /** A lower bound for any horizon: each container's own drive and handling, at the cheapest fleet's rates. */
    public double leastCost() {
        double cost = -mostIncome();
        for (Load load : problem.loads()) {
            double each =
                    fleets().mapToDouble(fleet -> loadedCost(fleet, load)).min().orElse(0);
            cost += load.containers()
                    * Math.min(each, load.revenue() == null ? each : load.revenue() * problem.weight(CostTerm.REVENUE));
        }
        return cost;
    }

    private double loadedCost(Fleet fleet, Load load) {
        Wages wages = Wages.of(problem, fleet);
        double km = PathTree.shortest(network, network.index(load.from())).label(network.index(load.to()));
        double driving = seconds(fleet, load.from(), load.to()) / problem.stepSeconds();
        double handling = 2 * load.handlingSeconds() / problem.stepSeconds();
        double cost = wages.perKm() * km + wages.driving() * driving + wages.labor() * (driving + handling);
        return Double.isFinite(cost) ? cost : 0;
    }

    /** All revenue, and the credit for every truck coming home full. */
    private double mostIncome() {
        double revenue = problem.loads().stream()
                .mapToDouble(load -> Objects.requireNonNullElse(load.revenue(), 0.0) * load.containers())
                .sum();
        return problem.weight(CostTerm.REVENUE) * revenue
                + fleets().mapToDouble(fleet -> fleet.count()
                                * Wages.of(problem, fleet).overnight()
                                * (fleet.vehicle().highKwh() - fleet.startKwh()))
                        .sum();
    }

    /** A generous time for a day with one container. */
    private double trip(Fleet fleet, Load load) {
        double driving = seconds(fleet, fleet.home(), load.from())
                + seconds(fleet, load.from(), load.to())
                + seconds(fleet, load.to(), fleet.finish());
        double km = PathTree.shortest(network, network.index(load.from())).label(network.index(load.to()));
        double kw = problem.places().stream()
                .flatMap(place -> place.chargers().stream())
                .mapToDouble(charger -> charger.powerKw().max())
                .max()
                .orElse(Double.POSITIVE_INFINITY);
        double charging = 2
                * km
                * fleet.vehicle().kwhPerKm(1)
                / Math.min(kw, fleet.vehicle().powerKw().max())
                * 3600;
        double resting = fleet.rests().stream()
                .mapToDouble(rule ->
                        rule instanceof RestRule.Every every ? every.seconds() * driving / every.drivingSeconds() : 0)
                .sum();
        return 1.5 * (driving + charging + resting) + 2 * load.handlingSeconds() + 8 * problem.stepSeconds();
    }

    private double seconds(Fleet fleet, String from, String to) {
        return PathTree.quickest(network, network.index(from), fleet.vehicle().speedKmh())
                .label(network.index(to));
    }

    double settled() {
        return settled;
    }

    /** Whether traffic or prices change over the day. */
    boolean daily() {
        Stream<Curve> traffic = Stream.concat(
                Stream.ofNullable(problem.travel().trafficKmh()),
                problem.travel().roads().stream().flatMap(road -> Stream.ofNullable(road.trafficKmh())));
        Stream<Curve> prices = problem.places().stream()
                .flatMap(place -> place.chargers().stream())
                .map(Charger::pricePerKwh);
        return Stream.concat(traffic, prices).anyMatch(Curve::varies);
    }

    private Stream<Fleet> fleets() {
        return problem.fleets().stream().filter(fleet -> fleet.count() > 0);
    }
}
