package org.fleetlang.solver.delivery.milp;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.fleetlang.model.Charger;
import org.fleetlang.model.Closure;
import org.fleetlang.model.Curve;
import org.fleetlang.model.Disruptions;
import org.fleetlang.model.Fleet;
import org.fleetlang.model.Limits;
import org.fleetlang.model.Order;
import org.fleetlang.model.Place;
import org.fleetlang.model.Problem;
import org.fleetlang.model.ProblemKind;
import org.fleetlang.model.Rates;
import org.fleetlang.model.RestRule;
import org.fleetlang.model.Road;
import org.fleetlang.model.Stop;
import org.fleetlang.model.Travel;
import org.fleetlang.model.Vehicle;
import org.fleetlang.model.Window;

/** Small random deliveries with every rule that the method honours, in figures that {@link BruteForce} can step through. */
final class WholeNumberModels {
    private final Random random;
    private final boolean rests;
    private final List<String> names;

    private WholeNumberModels(long seed) {
        random = new Random(new Random(seed).nextLong());
        rests = sometimes();
        // Under a rest rule every place is a waypoint, which makes the program far larger.
        names = rests ? List.of("A", "B", "C") : List.of("A", "B", "C", "D");
    }

    static Problem draw(long seed) {
        return new WholeNumberModels(seed).problem();
    }

    private Problem problem() {
        List<Place> places = names.stream().map(this::place).toList();
        List<Closure> closures = places.stream()
                .filter(place -> !place.chargers().isEmpty() && sometimes())
                .map(place -> new Closure(place.name(), window(5, 10)))
                .toList();
        Rates rates = new Rates(
                5 * random.nextInt(3),
                random.nextInt(3),
                30 * random.nextInt(2),
                30 * random.nextInt(2),
                30 * random.nextInt(2),
                sometimes() ? 2 : 0,
                sometimes() ? (Double) 60.0 : null,
                sometimes() ? (Double) 120.0 : null);
        return Problem.builder(ProblemKind.DELIVERY)
                .places(places)
                .travel(Travel.on(roads()))
                .fleets(
                        sometimes()
                                ? List.of(fleet("F", 1), fleet("G", 1))
                                : List.of(fleet("F", 1 + random.nextInt(2))))
                .orders(IntStream.range(0, 2).mapToObj(this::order).toList())
                .rates(rates)
                .fullRecharge(sometimes())
                .disruptions(new Disruptions(List.of(), closures, List.of()))
                .build();
    }

    private Place place(String name) {
        if (random.nextBoolean()) {
            return Place.of(name);
        }
        return sometimes() ? Place.of(name, charger("X"), charger("Y")) : Place.of(name, charger("X"));
    }

    private Charger charger(String name) {
        Curve power = sometimes()
                ? new Curve(List.of(new Curve.Step(0, 60), new Curve.Step(0.5, 20)))
                : Curve.constant(random.nextBoolean() ? 60 : 30);
        Curve price = sometimes()
                ? new Curve(List.of(
                        new Curve.Step(0, random.nextInt(4)),
                        new Curve.Step(60 * (5 + random.nextInt(20)), random.nextInt(4))))
                : Curve.constant(random.nextInt(3));
        return new Charger(name, Limits.UNLIMITED, power, price);
    }

    private List<Road> roads() {
        List<Road> roads = new ArrayList<>();
        for (int to = 1; to < names.size(); to++) {
            int trunk = random.nextInt(to);
            for (int from = 0; from < to; from++) {
                if (from == trunk || random.nextBoolean()) {
                    Double seconds = sometimes() ? (Double) (60.0 * (1 + random.nextInt(5))) : null;
                    roads.add(new Road(
                            names.get(from),
                            names.get(to),
                            from == trunk || !sometimes(),
                            1 + random.nextInt(4),
                            seconds,
                            null));
                }
            }
        }
        return roads;
    }

    private Fleet fleet(String name, int count) {
        Vehicle vehicle = Vehicle.builder(name + "Type")
                .batteryKwh(random.nextInt(8) == 0 ? 0 : 8)
                .soc(sometimes() ? 0.125 : 0, 1)
                .kwhPerKm(1, random.nextInt(6) == 0 ? 3 : 1)
                .payloadKg(2)
                .speedKmh(60)
                .build();
        String home = anyPlace();
        return Fleet.builder(name, count, vehicle, home)
                .finish(sometimes() ? anyPlace() : home)
                .startSoc(random.nextBoolean() ? 0.5 : 1)
                .reserveSoc(sometimes() ? 0.5 : 0)
                .depart(sometimes() ? window(3, 3) : Window.ALWAYS)
                .due(60 * (sometimes() ? 25 : 40))
                .latest(60 * 40)
                .rests(rests ? List.of(new RestRule.Every(180, 60 * (4 + random.nextInt(3)))) : List.of())
                .build();
    }

    private Order order(int index) {
        int kind = random.nextInt(4);
        return new Order(
                "O" + index,
                1 + random.nextInt(2),
                kind == 0 ? null : stop(0),
                kind == 1 ? null : stop(8),
                null,
                null,
                sometimes() ? (Double) (10.0 * (1 + random.nextInt(4))) : null);
    }

    private Stop stop(int notBefore) {
        Window window = window(12, 12);
        Window later = new Window(window.from() + 60 * notBefore, window.until() + 60 * notBefore);
        return new Stop(anyPlace(), random.nextBoolean() ? later : Window.ALWAYS, 60 * random.nextInt(3));
    }

    private Window window(int latestStart, int longest) {
        int from = random.nextInt(latestStart + 1);
        return new Window(60 * from, 60 * (from + 1 + random.nextInt(longest)));
    }

    private String anyPlace() {
        return names.get(random.nextInt(names.size()));
    }

    private boolean sometimes() {
        return random.nextInt(4) == 0;
    }
}
