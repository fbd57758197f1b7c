package org.fleetlang.solver.delivery.milp;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.fleetlang.model.Charger;
import org.fleetlang.model.CostTerm;
import org.fleetlang.model.Fleet;
import org.fleetlang.model.Problem;
import org.fleetlang.model.Rates;
import org.fleetlang.model.RestRule;
import org.fleetlang.model.Vehicle;
import org.fleetlang.model.physics.Network;

/** What the program needs to know about one fleet, in minutes and in kWh above the battery's floor. */
final class FleetFacts {
    private static final double ROUNDING = 1e-9;

    final Problem problem;
    final Network network;
    final Fleet fleet;
    final Vehicle vehicle;
    final Rates rates;
    final int home;
    final int finish;
    final List<RestRule.Every> rests;
    /** Where it may pay to call between stops: stations, and under a rest rule any place. */
    final List<Integer> waypoints;

    private final Legs legs;

    FleetFacts(Problem problem, Network network, Fleet fleet) {
        this.problem = problem;
        this.network = network;
        this.fleet = fleet;
        vehicle = fleet.vehicle();
        rates = problem.ratesOf(fleet);
        home = network.index(fleet.home());
        finish = network.index(fleet.finish());
        legs = new Legs(network, vehicle.speedKmh());
        rests = fleet.rests().stream()
                .filter(RestRule.Every.class::isInstance)
                .map(RestRule.Every.class::cast)
                .filter(rule -> Double.isFinite(rule.drivingSeconds()))
                .toList();
        waypoints = IntStream.range(0, network.size())
                .filter(place -> !rests.isEmpty() || !chargersAt(place).isEmpty())
                .boxed()
                .toList();
    }

    List<Charger> chargersAt(int place) {
        return network.place(place).chargers().stream()
                .filter(charger -> vehicle.hasBattery() && charger.plugs() > 0)
                .toList();
    }

    List<Charger> chargers() {
        return waypoints.stream().flatMap(place -> chargersAt(place).stream()).toList();
    }

    /** The ways worth considering. A round trip from home can be the only way to meet a departure window. */
    List<Leg> legs(int from, int to) {
        if (from != to) {
            return drives(from, to);
        }
        List<Leg> ways = new ArrayList<>(List.of(Leg.stay(from)));
        if (from == home && Double.isFinite(fleet.depart().until())) {
            ways.addAll(drives(from, to));
        }
        return ways;
    }

    List<Leg> drives(int from, int to) {
        return legs.drives(from, to).stream()
                .filter(leg -> leg.km() * leastKwhPerKm() <= capacity() + ROUNDING)
                .filter(leg -> rests.stream()
                        .allMatch(rule -> leg.minutes() * Algebra.MINUTE <= rule.drivingSeconds() + ROUNDING))
                .toList();
    }

    /** The fastest way, whatever the range. */
    double leastMinutes(int from, int to) {
        return from == to
                ? 0
                : legs.drives(from, to).stream().mapToDouble(Leg::minutes).min().orElse(Double.POSITIVE_INFINITY);
    }

    /** The slowest way that is worth considering, round trips included; 0 where there is none. */
    double mostMinutes(int from, int to) {
        return legs.drives(from, to).stream().mapToDouble(Leg::minutes).max().orElse(0);
    }

    double capacity() {
        return vehicle.highKwh() - vehicle.lowKwh();
    }

    double startLevel() {
        return fleet.startKwh() - vehicle.lowKwh();
    }

    double leastKwhPerKm() {
        return Math.min(vehicle.kwhPerKm(0), vehicle.kwhPerKm(1));
    }

    double leastPrice() {
        return chargers().stream()
                .mapToDouble(charger -> charger.pricePerKwh().min())
                .min()
                .orElse(0);
    }

    /** The credit for ending a day fuller than it began can make a day with no orders pay. */
    boolean chargingAlonePays() {
        return !chargers().isEmpty()
                && startLevel() < capacity()
                && weighted(CostTerm.OVERNIGHT, rates.overnightPerKwh()) > weighted(CostTerm.ENERGY, leastPrice());
    }

    double departMinute() {
        return fleet.depart().from() / Algebra.MINUTE;
    }

    /** The hard end of the day, or infinity. */
    double lastMinute() {
        return Math.min(fleet.latest(), rates.latenessPerHour() == null ? fleet.due() : fleet.latest())
                / Algebra.MINUTE;
    }

    double earliest(Call call) {
        double opens =
                call.earlinessPerHour(rates) == null ? call.stop().window().from() / Algebra.MINUTE : 0;
        return Math.max(opens, departMinute() + leastMinutes(home, call.place()));
    }

    double latest(Call call) {
        return call.latenessPerHour(rates) == null
                ? call.stop().window().until() / Algebra.MINUTE
                : Double.POSITIVE_INFINITY;
    }

    double weighted(CostTerm term, double rate) {
        return problem.weight(term) * rate;
    }

    double perMinute(CostTerm term, double perHour) {
        return weighted(term, perHour) / 60;
    }
}
