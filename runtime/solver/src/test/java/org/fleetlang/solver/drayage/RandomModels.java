package org.fleetlang.solver.drayage;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.fleetlang.model.Charger;
import org.fleetlang.model.Closure;
import org.fleetlang.model.CostTerm;
import org.fleetlang.model.Curve;
import org.fleetlang.model.Disruptions;
import org.fleetlang.model.Fleet;
import org.fleetlang.model.Incident;
import org.fleetlang.model.Limits;
import org.fleetlang.model.Load;
import org.fleetlang.model.Place;
import org.fleetlang.model.Position;
import org.fleetlang.model.Problem;
import org.fleetlang.model.ProblemKind;
import org.fleetlang.model.Rates;
import org.fleetlang.model.RestRule;
import org.fleetlang.model.Road;
import org.fleetlang.model.Travel;
import org.fleetlang.model.Vehicle;
import org.fleetlang.model.Window;

/** Small drayage problems in which each feature of the language is on or off by chance. */
final class RandomModels {
    static final double STEP = 900;
    static final double MORNING = 6 * 3600;

    private final Random random;
    private final int steps;
    private final List<String> names;

    RandomModels(long seed, int places, int steps) {
        random = new Random(new SplittableRandom(seed).nextLong());
        this.steps = steps;
        names = List.of("A", "B", "C", "D", "E").subList(0, places);
    }

    /** A problem with at most so many trucks and containers. */
    Problem problem(int trucks, int containers, boolean grids) {
        int first = 1 + random.nextInt(trucks);
        List<Fleet> fleets = first == trucks || chance(0.5)
                ? List.of(fleet("F", trucks))
                : List.of(fleet("F", first), fleet("G", trucks - first));
        List<Load> loads = new ArrayList<>();
        for (int left = containers;
                left > 0;
                left -= loads.get(loads.size() - 1).containers()) {
            loads.add(load("L" + loads.size(), 1 + random.nextInt(left), fleets));
        }
        Curve traffic =
                new Curve(List.of(new Curve.Step(0, 70), new Curve.Step(time(0.2), 35), new Curve.Step(time(0.5), 80)));
        return Problem.builder(ProblemKind.DRAYAGE)
                .stepSeconds(STEP)
                .fullRecharge(chance(0.15))
                .places(IntStream.range(0, names.size())
                        .mapToObj(place -> place(place, grids))
                        .toList())
                .travel((chance(0.75) ? Travel.on(roads()) : Travel.STRAIGHT_LINES)
                        .withTraffic(chance(0.3) ? traffic : null))
                .fleets(fleets)
                .loads(loads)
                .rates(rates())
                .weights(
                        chance(0.2)
                                ? Map.of(CostTerm.ENERGY, 2.0, CostTerm.LATENESS, 0.5, CostTerm.REVENUE, 1.5)
                                : Map.of())
                .disruptions(disruptions())
                .build();
    }

    private Place place(int index, boolean grids) {
        List<Charger> chargers = chance(0.15)
                ? List.of()
                : chance(0.15) ? List.of(charger("slow"), charger("fast")) : List.of(charger(null));
        double gridKw = grids && !chargers.isEmpty() && chance(0.7) ? between(100, 300) : Double.POSITIVE_INFINITY;
        return new Place(names.get(index), new Position.Plane(9 * index, between(0, 10)), chargers, gridKw);
    }

    private Charger charger(String name) {
        double kw = between(120, 320);
        Curve power = chance(0.25)
                ? new Curve(List.of(new Curve.Step(0, kw), new Curve.Step(0.7, kw / 3)))
                : Curve.constant(kw);
        Curve tariff = new Curve(List.of(
                new Curve.Step(0, between(10, 50) / 100),
                new Curve.Step(time(random.nextDouble()), between(10, 50) / 100)));
        return new Charger(
                name,
                chance(0.8) ? 1 : Limits.UNLIMITED,
                power,
                chance(0.4) ? tariff : Curve.constant(between(0, 40) / 100));
    }

    private List<Road> roads() {
        List<Road> roads = new ArrayList<>();
        for (int i = 1; i < names.size(); i++) {
            roads.add(
                    new Road(names.get(i - 1), names.get(i), true, between(8, 18), chance(0.15) ? 1000.0 : null, null));
        }
        if (names.size() > 2 && chance(0.5)) {
            roads.add(new Road(names.get(0), names.get(2), chance(0.5), between(12, 28), null, null));
        }
        return roads;
    }

    private Fleet fleet(String name, int count) {
        Vehicle.Builder type = Vehicle.builder(name + "Truck").speedKmh(between(55, 80));
        if (chance(0.9)) {
            type.batteryKwh(between(45, 90))
                    .soc(chance(0.5) ? 0.1 : 0, chance(0.3) ? 0.9 : 1)
                    .kwhPerKm(1, between(12, 22) / 10);
        }
        if (chance(0.15)) {
            type.powerKw(new Curve(List.of(new Curve.Step(0, 80), new Curve.Step(0.3, 300), new Curve.Step(0.8, 100))));
        }
        Fleet.Builder fleet = Fleet.builder(name, count, type.build(), anyPlace())
                .latest(MORNING + steps * STEP)
                .depart(
                        chance(0.25)
                                ? new Window(MORNING, MORNING + STEP)
                                : Window.startingAt(MORNING + (chance(0.2) ? 400 : 0)));
        if (chance(0.2)) {
            fleet.finish(anyPlace());
        }
        if (chance(0.3)) {
            fleet.startSoc(0.6);
        }
        if (chance(0.25)) {
            fleet.reserveSoc(0.35);
        }
        if (chance(0.25)) {
            fleet.due(time(0.85));
        }
        if (chance(0.35)) {
            fleet.rests(
                    chance(0.7)
                            ? List.of(new RestRule.Every(between(600, 1800), 2000))
                            : List.of(new RestRule.Every(900, 1800), new RestRule.Every(1800, 2700)));
        }
        return fleet.rates(chance(0.2) ? rates() : null).build();
    }

    private Load load(String name, int containers, List<Fleet> fleets) {
        int from = random.nextInt(names.size());
        int to = (from + 1 + random.nextInt(names.size() - 1)) % names.size();
        return new Load(
                name,
                containers,
                names.get(from),
                names.get(to),
                chance(0.25) ? time(0.2) : 0,
                chance(0.7) ? time(0.2 + 0.6 * random.nextDouble()) : Double.POSITIVE_INFINITY,
                chance(0.2) ? 600 : 0,
                chance(0.4) ? fleets.get(random.nextInt(fleets.size())).name() : null,
                chance(0.2) ? between(20, 200) : null,
                chance(0.3) ? between(20, 150) : null);
    }

    private Rates rates() {
        return new Rates(
                maybe(0.3, 40),
                maybe(0.4, 0.5),
                maybe(0.3, 10),
                maybe(0.85, 30),
                maybe(0.2, 8),
                maybe(0.5, 0.25),
                null,
                chance(0.8) ? between(30, 120) : null);
    }

    private Disruptions disruptions() {
        Window during = new Window(time(0.15), time(0.45));
        return new Disruptions(
                chance(0.2) ? List.of(new Incident("A", "B", chance(0.5), during, 25)) : List.of(),
                List.of(),
                List.of());
    }

    /** The problem with one of its stations closed for a while. */
    Problem withClosure(Problem problem) {
        double from = 0.5 * random.nextDouble();
        List<Closure> closures = problem.places().stream()
                .filter(place -> !place.chargers().isEmpty())
                .limit(1)
                .map(place -> new Closure(place.name(), new Window(time(from), time(from + 0.3))))
                .toList();
        return problem.toBuilder()
                .disruptions(new Disruptions(problem.disruptions().incidents(), closures, List.of()))
                .build();
    }

    /** A moment after this share of the day. */
    double time(double share) {
        return MORNING + Math.rint(share * steps * STEP / 60) * 60;
    }

    boolean chance(double probability) {
        return random.nextDouble() < probability;
    }

    private double maybe(double probability, double value) {
        return chance(probability) ? value : 0;
    }

    private double between(int low, int high) {
        return low + random.nextInt(high - low + 1);
    }

    private String anyPlace() {
        return names.get(random.nextInt(names.size()));
    }
}
