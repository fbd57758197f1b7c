package org.fleetlang.solver.delivery;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.fleetlang.model.Charger;
import org.fleetlang.model.Closure;
import org.fleetlang.model.Curve;
import org.fleetlang.model.Disruptions;
import org.fleetlang.model.Fleet;
import org.fleetlang.model.Incident;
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

/** Draws small delivery problems on a square of 100 km, each with its own mix of the model's features. */
final class RandomDay {
    private static final double HOUR = 3600;
    private static final int SPOTS = 8;

    enum Feature {
        BATTERY,
        LOAD_MATTERS,
        LOW_START,
        FULL_RECHARGE,
        CURVES,
        SEVERAL_CHARGERS,
        TARIFFS,
        FEW_PLUGS,
        GRID,
        CLOSURES,
        TRAFFIC,
        ROADS,
        INCIDENTS,
        SOFT_WINDOWS,
        LABOR,
        OVERNIGHT,
        DEPARTURE_WINDOW,
        RESTS,
        REVENUE,
        TWO_FLEETS
    }

    private final SplittableRandom random;
    private final Set<Feature> features = EnumSet.noneOf(Feature.class);

    RandomDay(long seed, Set<Feature> allowed) {
        random = new SplittableRandom(seed);
        double richness = random.nextDouble(0.1, 0.6);
        for (Feature feature : Feature.values()) {
            if (random.nextDouble() < (feature == Feature.BATTERY ? 0.85 : richness) && allowed.contains(feature)) {
                features.add(feature);
            }
        }
    }

    static Set<Feature> allBut(Feature... excluded) {
        Set<Feature> allowed = EnumSet.allOf(Feature.class);
        List.of(excluded).forEach(allowed::remove);
        return allowed;
    }

    @Override
    public String toString() {
        return features.toString();
    }

    Problem problem(int orders, int trucks) {
        List<Place> places = new ArrayList<>();
        for (int i = 0; i < SPOTS; i++) {
            places.add(Place.at("P" + i, random.nextDouble(100), random.nextDouble(100)));
        }
        places.add(station("S0"));
        places.add(station("S1"));
        places.set(0, random.nextInt(3) == 0 ? station("P0") : places.get(0));
        List<Order> jobs = new ArrayList<>();
        for (int i = 0; i < orders; i++) {
            jobs.add(order("O" + i));
        }
        Travel travel = has(Feature.ROADS) ? Travel.on(roads(places)) : Travel.STRAIGHT_LINES;
        return Problem.builder(ProblemKind.DELIVERY)
                .places(places)
                .travel(travel.withTraffic(has(Feature.TRAFFIC) ? daily(35, 80) : null))
                .fleets(
                        has(Feature.TWO_FLEETS)
                                ? List.of(fleet("A", (trucks + 1) / 2, "P0"), fleet("B", Math.max(1, trucks / 2), "P1"))
                                : List.of(fleet("A", trucks, "P0")))
                .orders(jobs)
                .rates(rates())
                .fullRecharge(has(Feature.FULL_RECHARGE))
                .disruptions(disruptions(has(Feature.INCIDENTS), has(Feature.CLOSURES)))
                .build();
    }

    /** Trouble that starts an hour after the given one, and so spares most of what has begun by then. */
    Disruptions disruptions(int hour) {
        return new Disruptions(
                List.of(new Incident("P0", "P1", true, window(hour + 1, 3), 20)),
                List.of(new Closure("S0", window(hour + 1, 3))),
                List.of());
    }

    private Disruptions disruptions(boolean incidents, boolean closures) {
        return new Disruptions(
                incidents ? List.of(incident(0), incident(random.nextInt(SPOTS - 1))) : List.of(),
                closures ? List.of(new Closure("S0", window(random.nextDouble(7, 14), 2))) : List.of(),
                List.of());
    }

    private Incident incident(int from) {
        return new Incident(
                "P" + from, "P" + (from + 1), true, window(random.nextDouble(6, 12), 3), 10 * random.nextInt(3));
    }

    private boolean has(Feature feature) {
        return features.contains(feature);
    }

    private Place station(String name) {
        Charger[] chargers = has(Feature.SEVERAL_CHARGERS)
                ? new Charger[] {charger("Slow", 60, 0.2), charger("Fast", random.nextInt(150, 250), 0.4)}
                : new Charger[] {charger("Only", 120, 0.3)};
        Place place = Place.at(name, random.nextDouble(20, 80), random.nextDouble(20, 80), chargers);
        return has(Feature.GRID) ? place.withGridKw(random.nextInt(80, 200)) : place;
    }

    private Charger charger(String name, double kw, double price) {
        Curve power = has(Feature.CURVES)
                ? new Curve(List.of(new Curve.Step(0, kw), new Curve.Step(0.6, kw / 2), new Curve.Step(0.8, kw / 4)))
                : Curve.constant(kw);
        Curve tariff = has(Feature.TARIFFS) ? daily(price / 4, 2 * price) : Curve.constant(price);
        return new Charger(name, has(Feature.FEW_PLUGS) ? 1 : Limits.UNLIMITED, power, tariff);
    }

    private Curve daily(double low, double high) {
        List<Curve.Step> steps = new ArrayList<>();
        for (double hour = 5; hour < 22; hour += random.nextDouble(1, 4)) {
            steps.add(new Curve.Step(hour * HOUR, random.nextDouble(low, high)));
        }
        return new Curve(steps);
    }

    /** A ring, so that all places are linked, and some chords. */
    private List<Road> roads(List<Place> places) {
        List<Road> roads = new ArrayList<>();
        for (int i = 0; i < places.size(); i++) {
            String from = places.get(i).name();
            roads.add(Road.between(from, places.get((i + 1) % places.size()).name(), random.nextDouble(10, 35)));
            double km = random.nextDouble(20, 50);
            Double seconds = random.nextInt(4) == 0 ? Double.valueOf(km / random.nextDouble(40, 110) * HOUR) : null;
            roads.add(new Road(
                    from, places.get((i + 3) % places.size()).name(), random.nextBoolean(), km, seconds, null));
        }
        return roads;
    }

    private Fleet fleet(String name, int count, String home) {
        Vehicle.Builder truck = Vehicle.builder("Truck" + name)
                .payloadKg(random.nextInt(3, 8) * 1000.0)
                .speedKmh(70);
        if (has(Feature.BATTERY) && (name.equals("A") || random.nextBoolean())) {
            truck.batteryKwh(random.nextInt(130, 220))
                    .soc(0.1, 0.95)
                    .kwhPerKm(0.9, has(Feature.LOAD_MATTERS) ? 1.3 : 0.9);
        }
        Fleet.Builder fleet = Fleet.builder(name, count, truck.build(), home)
                .depart(has(Feature.DEPARTURE_WINDOW) ? window(6, 1) : Window.startingAt(6 * HOUR))
                .finish(random.nextInt(4) == 0 ? "P2" : home)
                .due(19 * HOUR)
                .latest(22 * HOUR)
                .rests(has(Feature.RESTS) ? List.of(new RestRule.Every(HOUR / 2, 2.5 * HOUR)) : List.of());
        return (has(Feature.LOW_START) ? fleet.startSoc(0.7).reserveSoc(0.2) : fleet).build();
    }

    private Order order(String name) {
        int kind = random.nextInt(4);
        double hour = random.nextDouble(7, 13);
        Stop pickup = kind == 0 ? null : stop(hour);
        Stop delivery = kind == 1 ? null : stop(hour + random.nextDouble(1, 3));
        Double revenue = has(Feature.REVENUE) && random.nextBoolean() ? Double.valueOf(random.nextInt(30, 250)) : null;
        return new Order(name, random.nextInt(5, 30) * 100.0, pickup, delivery, null, null, revenue);
    }

    private Stop stop(double hour) {
        Window window = random.nextInt(4) == 0 ? Window.ALWAYS : window(hour, random.nextDouble(1, 4));
        return new Stop("P" + random.nextInt(SPOTS), window, random.nextInt(3) * 600.0);
    }

    private Rates rates() {
        boolean soft = has(Feature.SOFT_WINDOWS);
        return new Rates(
                random.nextInt(3) * 60.0,
                random.nextDouble(0.2, 1),
                random.nextInt(2) * 10.0,
                has(Feature.LABOR) ? 25 : 0,
                random.nextInt(2) * 5.0,
                has(Feature.OVERNIGHT) ? random.nextDouble(0.1, 0.35) : 0,
                soft && random.nextBoolean() ? Double.valueOf(random.nextInt(5, 60)) : null,
                soft ? Double.valueOf(random.nextInt(10, 90)) : null);
    }

    private static Window window(double fromHour, double hours) {
        return new Window(fromHour * HOUR, (fromHour + hours) * HOUR);
    }
}
