package org.fleetlang.solver.corridor;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import org.fleetlang.model.Charger;
import org.fleetlang.model.Closure;
import org.fleetlang.model.CostTerm;
import org.fleetlang.model.Curve;
import org.fleetlang.model.Disruptions;
import org.fleetlang.model.Fleet;
import org.fleetlang.model.Incident;
import org.fleetlang.model.Limits;
import org.fleetlang.model.Milepost;
import org.fleetlang.model.Place;
import org.fleetlang.model.Platoon;
import org.fleetlang.model.Problem;
import org.fleetlang.model.ProblemKind;
import org.fleetlang.model.Rates;
import org.fleetlang.model.RestRule;
import org.fleetlang.model.Travel;
import org.fleetlang.model.Vehicle;
import org.fleetlang.model.Window;

/** Seeded corridors, each with a random choice of the rules that it is allowed. */
final class RandomCorridor {
    enum Feature {
        PLUGS,
        SPEEDS,
        RESTS,
        COSTS,
        DEADLINES,
        WINDOWS,
        FULL,
        CURVES,
        TARIFFS,
        CLOSURES,
        TRAFFIC,
        INCIDENTS,
        CHARGERS,
        GRID,
        DIESEL
    }

    private static final double HOUR = 3600;

    private final SplittableRandom random;
    private final Set<Feature> features = EnumSet.noneOf(Feature.class);
    private final int legs;

    private RandomCorridor(long seed, Set<Feature> allowed, int mostLegs) {
        random = new SplittableRandom(seed);
        allowed.stream()
                .filter(feature ->
                        random.nextDouble() < (feature == Feature.PLUGS ? 0.7 : feature == Feature.FULL ? 0.15 : 0.4))
                .forEach(features::add);
        legs = random.nextInt(3, mostLegs + 1);
    }

    static Problem withAnyRules(long seed) {
        RandomCorridor corridor = new RandomCorridor(seed, EnumSet.allOf(Feature.class), 8);
        return corridor.problem(corridor.random.nextInt(1, 9));
    }

    /** Only rules that the mixed-integer program has. */
    static Problem forMilp(long seed, int mostTrucks) {
        RandomCorridor corridor = new RandomCorridor(seed, EnumSet.range(Feature.PLUGS, Feature.CLOSURES), 4);
        if (corridor.has(Feature.CURVES)) {
            corridor.features.remove(Feature.TARIFFS);
        }
        return corridor.problem(corridor.random.nextInt(2, mostTrucks + 1));
    }

    private Problem problem(int trucks) {
        List<Place> places = new ArrayList<>();
        List<Milepost> route = new ArrayList<>();
        double km = 0;
        for (int stop = 0; stop <= legs; stop++) {
            places.add(stop == legs || random.nextInt(stop == 0 ? 2 : 8) == 0 ? Place.of(name(stop)) : station(stop));
            route.add(new Milepost(name(stop), km));
            km += random.nextInt(40, 120);
        }
        List<Fleet> fleets = new ArrayList<>();
        for (int left = trucks; left > 0; left -= fleets.get(fleets.size() - 1).count()) {
            fleets.add(fleet("F" + fleets.size(), random.nextInt(1, Math.min(left, 3) + 1), route));
        }
        return Problem.builder(ProblemKind.CORRIDOR)
                .platoon(
                        random.nextInt(6) == 0
                                ? null
                                : new Platoon(pick(0.08, 0.13, 0.25), (int) pick(2, 3, Limits.UNLIMITED)))
                .fullRecharge(has(Feature.FULL))
                .travel(Travel.along(route).withTraffic(has(Feature.TRAFFIC) ? overDay(90, 45, 70) : null))
                .places(places)
                .fleets(fleets)
                .rates(rates())
                .weights(
                        has(Feature.COSTS)
                                ? Map.of(CostTerm.ENERGY, pick(0.5, 2), CostTerm.LATENESS, pick(1, 3))
                                : Map.of())
                .disruptions(disruptions(places))
                .build();
    }

    private Place station(int stop) {
        Place station = has(Feature.CHARGERS) && random.nextBoolean()
                ? Place.of(name(stop), charger("one"), charger("two"))
                : Place.of(name(stop), charger(null));
        return has(Feature.GRID) && random.nextBoolean() ? station.withGridKw(pick(80, 250, 400)) : station;
    }

    private Charger charger(String name) {
        double kw = pick(100, 150, 350);
        double price = pick(0.1, 0.28, 0.32, 0.5);
        return new Charger(
                name,
                has(Feature.PLUGS) ? (int) pick(1, 1, 2) : Limits.UNLIMITED,
                has(Feature.CURVES) && random.nextBoolean() ? overSoc(kw, 0.8, kw / 2) : Curve.constant(kw),
                has(Feature.TARIFFS) && random.nextBoolean()
                        ? overDay(price, 2 * price, price / 2)
                        : Curve.constant(price));
    }

    private Fleet fleet(String name, int count, List<Milepost> route) {
        Vehicle vehicle = vehicle(name);
        int home = random.nextInt(4) == 0 ? 1 : 0;
        int finish = legs - (random.nextInt(4) == 0 && legs - home > 2 ? 1 : 0);
        double depart = random.nextInt(8) * HOUR / 4;
        double arrive = depart + (route.get(finish).km() - route.get(home).km()) / vehicle.speedKmh() * HOUR;
        List<RestRule> rests = new ArrayList<>();
        if (has(Feature.RESTS) && random.nextBoolean()) {
            rests.add(new RestRule.Every(0.75 * HOUR, pick(3, 4.5) * HOUR));
        }
        if (has(Feature.RESTS) && random.nextBoolean()) {
            rests.add(
                    new RestRule.Between(pick(0.5, 1) * HOUR, name(home), name(random.nextInt(home + 1, finish + 1))));
        }
        return Fleet.builder(name, count, vehicle, name(home))
                .finish(name(finish))
                .startSoc(pick(0.7, 0.9, 0.9))
                .reserveSoc(pick(0.1, 0.1, 0.25))
                .depart(
                        has(Feature.WINDOWS)
                                ? new Window(depart, depart + pick(0, 0.5, 2) * HOUR)
                                : Window.startingAt(depart))
                .due(arrive + pick(0.5, 1.5, 3) * HOUR)
                .latest(has(Feature.DEADLINES) ? arrive + pick(3, 4, 8) * HOUR : Double.POSITIVE_INFINITY)
                .rests(rests)
                .rates(has(Feature.COSTS) && random.nextBoolean() ? rates() : null)
                .build();
    }

    private Vehicle vehicle(String name) {
        Vehicle.Builder vehicle =
                Vehicle.builder("V" + name).soc(0.1, 0.9).speedKmh(has(Feature.SPEEDS) ? pick(70, 80, 90) : 80);
        if (has(Feature.DIESEL) && random.nextInt(3) == 0) {
            return vehicle.build();
        }
        vehicle.batteryKwh(pick(260, 320, 450)).kwhPerKm(pick(0.9, 1.2));
        return (has(Feature.CURVES) && random.nextBoolean()
                        ? vehicle.powerKw(overSoc(pick(90, 300), 0.5, 140))
                        : vehicle)
                .build();
    }

    private Rates rates() {
        Double lateness = has(Feature.DEADLINES) && random.nextInt(4) == 0 ? null : Double.valueOf(pick(20, 50));
        return has(Feature.COSTS)
                ? new Rates(
                        pick(0, 100),
                        pick(0, 0.3),
                        pick(0, 20),
                        pick(0, 30),
                        pick(0, 10),
                        pick(0, 0.12, 0.3),
                        null,
                        lateness)
                : new Rates(0, 0, 0, 0, 0, 0.12, null, lateness);
    }

    private Disruptions disruptions(List<Place> places) {
        int leg = random.nextInt(legs);
        Place closed = places.get(random.nextInt(legs));
        return new Disruptions(
                has(Feature.INCIDENTS)
                        ? List.of(new Incident(name(leg), name(leg + 1), false, someHours(leg), pick(0, 30)))
                        : List.of(),
                has(Feature.CLOSURES) && !closed.chargers().isEmpty()
                        ? List.of(new Closure(closed.name(), someHours(places.indexOf(closed))))
                        : List.of(),
                List.of());
    }

    private Window someHours(int stop) {
        double from = (stop + 2 * random.nextDouble()) * HOUR;
        return new Window(from, from + pick(0.5, 2) * HOUR);
    }

    private Curve overDay(double night, double morning, double rest) {
        double from = random.nextInt(1, 5) * HOUR;
        return new Curve(List.of(
                new Curve.Step(0, night),
                new Curve.Step(from, morning),
                new Curve.Step(from + pick(1, 2.5) * HOUR, rest)));
    }

    private static Curve overSoc(double first, double knee, double then) {
        return new Curve(List.of(new Curve.Step(0, first), new Curve.Step(knee, then)));
    }

    private boolean has(Feature feature) {
        return features.contains(feature);
    }

    private double pick(double... values) {
        return values[random.nextInt(values.length)];
    }

    private static String name(int stop) {
        return "S" + stop;
    }
}
