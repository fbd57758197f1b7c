package org.fleetlang.solver.bookings;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fleetlang.model.Booking;
import org.fleetlang.model.Charger;
import org.fleetlang.model.Closure;
import org.fleetlang.model.CostTerm;
import org.fleetlang.model.Curve;
import org.fleetlang.model.Disruptions;
import org.fleetlang.model.Fleet;
import org.fleetlang.model.Incident;
import org.fleetlang.model.Limits;
import org.fleetlang.model.Place;
import org.fleetlang.model.Problem;
import org.fleetlang.model.ProblemKind;
import org.fleetlang.model.Rates;
import org.fleetlang.model.RestRule;
import org.fleetlang.model.Road;
import org.fleetlang.model.Travel;
import org.fleetlang.model.Vehicle;
import org.fleetlang.model.Window;

/** Small random problems, each with the features asked for. */
final class RandomBookings {
    static final double HOUR = 3600;

    enum Feature {
        TWO_FLEETS,
        MANDATORY,
        TARIFFS,
        CLOSURES,
        END_COSTS,
        WEIGHTS,
        DEPOT_CHARGER,
        CURVES,
        ROADS,
        WINDOW,
        FULL,
        CHARGERS,
        PLUGS,
        RESTS,
        ROAD_TIMES,
        DEPOT_PICKUPS,
        GRID,
        TRAFFIC,
        INCIDENTS
    }

    private final Random random;
    private final Set<Feature> features;

    private RandomBookings(Random random, Set<Feature> features) {
        this.random = random;
        this.features = features;
    }

    /** Has each of the allowed features with even odds. */
    static Problem some(long seed, int bookings, Set<Feature> allowed) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        Set<Feature> chosen = Arrays.stream(Feature.values())
                .filter(feature -> random.nextBoolean() && allowed.contains(feature))
                .collect(Collectors.toSet());
        return new RandomBookings(random, chosen).problem(bookings);
    }

    private Problem problem(int count) {
        int sites = has(Feature.PLUGS) || has(Feature.GRID) ? 2 + count / 4 : count;
        List<Place> places = new ArrayList<>(List.of(place("Depot", has(Feature.DEPOT_CHARGER)), place("Yard", false)));
        IntStream.range(0, sites).forEach(k -> places.add(place("P" + k, random.nextInt(4) > 0)));
        List<Booking> bookings = new ArrayList<>();
        for (int k = 0; k < count; k++) {
            String where = has(Feature.DEPOT_PICKUPS) && random.nextInt(4) == 0 ? "Depot" : "P" + random.nextInt(sites);
            Double revenue = has(Feature.MANDATORY) && random.nextInt(3) == 0 ? null : between(20, 90);
            bookings.add(new Booking("B" + k, where, 7 * HOUR + 300 * random.nextInt(100), revenue));
        }
        List<Fleet> fleets = new ArrayList<>(
                List.of(fleet("Vans", has(Feature.TWO_FLEETS) ? 1 + count / 10 : 2 + count / 6, "Depot")));
        if (has(Feature.TWO_FLEETS)) {
            fleets.add(fleet("Cabs", 1 + count / 10, "Yard"));
        }
        Travel travel = has(Feature.ROADS) ? Travel.on(roads(places)) : Travel.STRAIGHT_LINES;
        return Problem.builder(ProblemKind.BOOKINGS)
                .places(places)
                .bookings(bookings)
                .fleets(fleets)
                .travel(has(Feature.TRAFFIC) ? travel.withTraffic(overTheDay(20, 70)) : travel)
                .rates(rates())
                .fullRecharge(has(Feature.FULL))
                .weights(
                        has(Feature.WEIGHTS)
                                ? Map.of(
                                        CostTerm.ENERGY,
                                        2.0,
                                        CostTerm.CHARGING,
                                        0.5,
                                        CostTerm.DRIVING,
                                        0.7,
                                        CostTerm.REVENUE,
                                        1.5,
                                        CostTerm.VEHICLE,
                                        1.2)
                                : Map.of())
                .disruptions(new Disruptions(incidents(places, travel), closures(places), List.of()))
                .build();
    }

    private Place place(String name, boolean station) {
        int count = !station ? 0 : has(Feature.CHARGERS) ? 1 + random.nextInt(2) : 1;
        Charger[] chargers = IntStream.range(0, count)
                .mapToObj(k -> charger(count > 1 ? "C" + k : null))
                .toArray(Charger[]::new);
        Place place = Place.at(name, between(0, 40), between(0, 40), chargers);
        return station && has(Feature.GRID) ? place.withGridKw(between(10, 50)) : place;
    }

    private Charger charger(String name) {
        double kw = between(7, 50);
        Curve power = has(Feature.CURVES) && random.nextBoolean()
                ? steps(0, kw, between(0.4, 0.8), kw * between(0.3, 1.2))
                : Curve.constant(kw);
        Curve price = has(Feature.TARIFFS) ? overTheDay(0.05, 0.9) : Curve.constant(between(0.05, 0.6));
        return new Charger(name, has(Feature.PLUGS) ? 1 : Limits.UNLIMITED, power, price);
    }

    private Fleet fleet(String name, int count, String home) {
        Vehicle.Builder vehicle = Vehicle.builder(name + "Type")
                .batteryKwh(between(14, 30))
                .soc(0.1, 0.9)
                .kwhPerKm(between(0.2, 0.35))
                .speedKmh(between(40, 60));
        if (has(Feature.CURVES)) {
            vehicle.powerKw(steps(0, 45, 0.7, 12));
        }
        Fleet.Builder fleet = Fleet.builder(name, count, vehicle.build(), home)
                .finish(random.nextInt(4) == 0 ? "Depot" : home)
                .startSoc(between(0.4, 0.9))
                .reserveSoc(between(0, 0.3))
                .depart(new Window(5 * HOUR, has(Feature.WINDOW) ? between(6, 9) * HOUR : Double.POSITIVE_INFINITY))
                .latest(random.nextInt(4) == 0 ? Double.POSITIVE_INFINITY : between(15, 19) * HOUR);
        if (has(Feature.END_COSTS)) {
            fleet.due(between(13, 16) * HOUR);
        }
        return fleet.rests(
                        has(Feature.RESTS)
                                ? List.of(new RestRule.Every(between(0.3, 1) * HOUR, between(0.7, 2) * HOUR))
                                : List.of())
                .build();
    }

    private Rates rates() {
        boolean ends = has(Feature.END_COSTS);
        return new Rates(
                between(15, 40),
                between(0, 0.2),
                between(0, 20),
                ends ? between(0, 8) : 0,
                between(0, 10),
                ends ? between(0, 0.5) : 0,
                null,
                ends ? between(0, 30) : null);
    }

    /** A tree, so that all is connected, and some short cuts. */
    private List<Road> roads(List<Place> places) {
        List<Road> roads = new ArrayList<>();
        for (int k = 1; k < 2 * places.size(); k++) {
            boolean tree = k < places.size();
            int from = tree ? k : random.nextInt(places.size());
            int to = random.nextInt(tree ? k : places.size());
            double km = between(3, 25);
            if (from != to) {
                roads.add(new Road(
                        places.get(from).name(),
                        places.get(to).name(),
                        tree || random.nextBoolean(),
                        km,
                        has(Feature.ROAD_TIMES) ? km / between(25, 90) * HOUR : null,
                        null));
            }
        }
        return roads;
    }

    private List<Incident> incidents(List<Place> places, Travel travel) {
        List<Incident> incidents = new ArrayList<>();
        for (int k = 1; has(Feature.INCIDENTS) && k < places.size(); k++) {
            Road road = travel.roads().isEmpty()
                    ? Road.between(
                            places.get(k).name(), places.get(random.nextInt(k)).name(), 0)
                    : travel.roads().get(k - 1);
            incidents.add(new Incident(road.from(), road.to(), true, window(), random.nextBoolean() ? 0 : 15));
        }
        return incidents;
    }

    private List<Closure> closures(List<Place> places) {
        return places.stream()
                .filter(place -> has(Feature.CLOSURES) && !place.chargers().isEmpty())
                .map(place -> new Closure(place.name(), window()))
                .toList();
    }

    private Window window() {
        double from = between(5, 14) * HOUR;
        return new Window(from, from + between(0.3, 3) * HOUR);
    }

    private Curve overTheDay(double least, double most) {
        return steps(
                0,
                between(least, most),
                between(6, 9) * HOUR,
                between(least, most),
                between(9, 12) * HOUR,
                between(least, most),
                between(12, 16) * HOUR,
                between(least, most));
    }

    /** Starts and values in turn. */
    static Curve steps(double... points) {
        return new Curve(IntStream.range(0, points.length / 2)
                .mapToObj(k -> new Curve.Step(points[2 * k], points[2 * k + 1]))
                .toList());
    }

    private boolean has(Feature feature) {
        return features.contains(feature);
    }

    private double between(double least, double most) {
        return least + (most - least) * random.nextDouble();
    }
}
