package org.fleetlang.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.fleetlang.model.Booking;
import org.fleetlang.model.Charger;
import org.fleetlang.model.Configuration;
import org.fleetlang.model.CostTerm;
import org.fleetlang.model.Curve;
import org.fleetlang.model.DistanceUnit;
import org.fleetlang.model.Fleet;
import org.fleetlang.model.Load;
import org.fleetlang.model.Milepost;
import org.fleetlang.model.Order;
import org.fleetlang.model.Place;
import org.fleetlang.model.Platoon;
import org.fleetlang.model.Position;
import org.fleetlang.model.Problem;
import org.fleetlang.model.ProblemKind;
import org.fleetlang.model.Rates;
import org.fleetlang.model.Road;
import org.fleetlang.model.SolverSettings;
import org.fleetlang.model.Stop;
import org.fleetlang.model.Subject;
import org.fleetlang.model.Travel;
import org.fleetlang.model.Vehicle;
import org.fleetlang.model.Window;
import org.fleetlang.model.check.PlanChecker;
import org.fleetlang.model.check.Verdict;
import org.fleetlang.model.plan.Ending;
import org.fleetlang.model.plan.Plan;
import org.fleetlang.model.plan.Progress;
import org.fleetlang.model.plan.Remedy;
import org.fleetlang.model.plan.ShadowPrice;
import org.fleetlang.model.plan.SolverInfo;
import org.fleetlang.model.plan.Status;
import org.fleetlang.model.plan.Unserved;
import org.fleetlang.model.plan.VehicleDay;
import org.fleetlang.report.digest.Digest;

/** A problem with a plan that the checker accepts. All vehicles go 60 km/h, so a kilometre is a minute. */
public record Sample(Configuration configuration, Plan plan) {
    private static final double HOUR = 3600;
    private static final Vehicle TRUCK =
            Vehicle.builder("Truck").batteryKwh(200).kwhPerKm(1).speedKmh(60).build();
    private static final Rates RATES = Rates.NONE.with(CostTerm.LABOR, 30).with(CostTerm.LATENESS, 60);

    public static List<Sample> ofEachKind() {
        return List.of(corridor(), drayage(), delivery(), bookings());
    }

    /** Two trucks drive together, share the one plug at Mid, and finish 20 minutes late. */
    public static Sample corridor() {
        Problem problem = Problem.builder(ProblemKind.CORRIDOR)
                .platoon(new Platoon(0.1, 4))
                .places(List.of(
                        Place.of("West"),
                        Place.of("Mid", Charger.of(1, 120, 0.25)),
                        Place.of("Pass"),
                        Place.of("East")))
                .travel(Travel.along(List.of(
                        new Milepost("West", 0),
                        new Milepost("Mid", 120),
                        new Milepost("Pass", 180),
                        new Milepost("East", 240))))
                .fleets(List.of(Fleet.builder("Line", 2, TRUCK, "West")
                        .finish("East")
                        .depart(Window.startingAt(8 * HOUR))
                        .due(12 * HOUR + 1200)
                        .build()))
                .rates(RATES)
                .distanceUnit(DistanceUnit.MI)
                .build();
        return of(
                "line",
                problem,
                List.of(),
                List.of(
                        new Driver(problem, 0, 0)
                                .drive("Mid", "P")
                                .charge(20)
                                .pause(20)
                                .drive("Pass", "P")
                                .drive("East", "P")
                                .day(),
                        new Driver(problem, 0, 1)
                                .drive("Mid", "P")
                                .pause(20)
                                .charge(20)
                                .drive("Pass", "P")
                                .drive("East", "P")
                                .day()));
    }

    /** Roads with no coordinates, a tariff, and shadow prices. */
    public static Sample drayage() {
        Curve tariff = new Curve(List.of(new Curve.Step(0, 0.1), new Curve.Step(7 * HOUR + 900, 0.4)));
        Problem problem = Problem.builder(ProblemKind.DRAYAGE)
                .stepSeconds(300)
                .places(List.of(
                        Place.of("Depot", Charger.of(2, 120, 0.2)),
                        Place.of("Port", new Charger(null, 1, Curve.constant(120), tariff)),
                        Place.of("Yard")))
                .travel(Travel.on(List.of(
                        Road.between("Depot", "Port", 60),
                        Road.between("Port", "Yard", 80),
                        Road.between("Yard", "Depot", 100))))
                .fleets(List.of(Fleet.builder("Trucks", 3, TRUCK, "Depot")
                        .depart(Window.startingAt(6 * HOUR))
                        .build()))
                .loads(List.of(Load.of("Imports", 1, "Port", "Yard", 12 * HOUR)))
                .rates(RATES)
                .build();
        Sample sample = of(
                "harbor",
                problem,
                List.of(),
                List.of(new Driver(problem, 0, 0)
                        .drive("Port")
                        .charge(25)
                        .pickUp("Imports", 0)
                        .drive("Yard")
                        .deliver("Imports", 0)
                        .drive("Depot")
                        .day()));
        Plan plan = sample.plan();
        List<ShadowPrice> prices = List.of(
                new ShadowPrice("Depot", null, 6 * HOUR, 6 * HOUR + 300, 3),
                new ShadowPrice("Port", null, 7 * HOUR, 7 * HOUR + 300, 2),
                new ShadowPrice("Port", null, 7 * HOUR + 300, 7 * HOUR + 600, 2.5));
        return new Sample(
                sample.configuration(),
                new Plan(
                        1,
                        plan.status(),
                        plan.cost(),
                        plan.bound(),
                        plan.solver(),
                        plan.vehicles(),
                        List.of(),
                        List.of(),
                        prices,
                        List.of(),
                        List.of()));
    }

    public static Sample delivery() {
        return delivery("Base", "Vans", "Chairs", 8);
    }

    /** On the globe, from that longitude eastwards; one order is late and one is too heavy. */
    public static Sample delivery(String base, String fleet, String order, double lon) {
        Problem problem = Problem.builder(ProblemKind.DELIVERY)
                .places(List.of(
                        new Place(base, new Position.Geo(47, lon), List.of(), Double.POSITIVE_INFINITY),
                        new Place(
                                "Zürich",
                                new Position.Geo(47.4, Math.IEEEremainder(lon + 0.5, 360)),
                                List.of(Charger.of(1, 60, 0.3)),
                                100)))
                .fleets(List.of(Fleet.builder(
                                fleet, 1, TRUCK.toBuilder().payloadKg(1000).build(), base)
                        .depart(Window.startingAt(23 * HOUR))
                        .build()))
                .orders(List.of(
                        Order.of(order, 500, null, new Stop("Zürich", new Window(0, 23.5 * HOUR), 600)),
                        new Order("Anvil", 5000, null, Stop.at("Zürich"), null, null, 90.0)))
                .rates(RATES)
                .currency("CHF")
                .build();
        return of(
                order,
                problem,
                List.of(new Unserved("Anvil", "its 5 t exceed the payload of " + fleet, true)),
                List.of(new Driver(problem, 0, 0)
                        .drive("Zürich")
                        .deliver(order, 10)
                        .charge(15)
                        .drive(base)
                        .day()));
    }

    /** The revenue exceeds the costs, and the van has no battery. */
    public static Sample bookings() {
        Problem problem = Problem.builder(ProblemKind.BOOKINGS)
                .places(List.of(Place.at("Depot", 0, 0), Place.at("Hotel", 18, 24), Place.at("Fair", 30, 0)))
                .fleets(List.of(Fleet.builder(
                                "Vans",
                                1,
                                Vehicle.builder("Diesel").speedKmh(60).build(),
                                "Depot")
                        .depart(Window.startingAt(8.5 * HOUR))
                        .build()))
                .bookings(
                        List.of(new Booking("B1", "Hotel", 9 * HOUR, 80.0), new Booking("B2", "Fair", 9 * HOUR, 50.0)))
                .rates(RATES)
                .build();
        return of(
                "shuttle",
                problem,
                List.of(new Unserved("B2", "no van is free at 09:00", false)),
                List.of(new Driver(problem, 0, 0)
                        .drive("Hotel")
                        .pickUp("B1", 0)
                        .drive("Depot")
                        .day()));
    }

    /** So many trucks in pairs on a corridor of 20 stations, all of them late. */
    public static Sample crowd(int trucks) {
        List<Milepost> route = IntStream.rangeClosed(0, 20)
                .mapToObj(i -> new Milepost("Station " + i, 50.0 * i))
                .toList();
        Problem problem = Problem.builder(ProblemKind.CORRIDOR)
                .platoon(new Platoon(0.1, 4))
                .places(route.stream()
                        .map(stop -> Place.of(stop.place(), Charger.of(trucks, 120, 0.25)))
                        .toList())
                .travel(Travel.along(route))
                .fleets(List.of(Fleet.builder("Line", trucks, TRUCK, "Station 0")
                        .finish("Station 20")
                        .due(HOUR)
                        .build()))
                .rates(RATES)
                .build();
        List<VehicleDay> days = new ArrayList<>();
        for (int i = 0; i < trucks; i++) {
            int pair = i / 2;
            Driver driver = new Driver(problem, 0, i).pause(3.0 * pair);
            route.subList(1, 20)
                    .forEach(stop ->
                            driver.drive(stop.place(), "P" + pair).charge(20).pause(2));
            days.add(driver.drive("Station 20").day());
        }
        return of("crowd", problem, List.of(), days);
    }

    public static Sample of(String name, Problem problem, List<Unserved> unserved, List<VehicleDay> days) {
        Verdict verdict = new PlanChecker(problem).check(days);
        assertThat(verdict.violations()).isEmpty();
        double total = verdict.cost().total();
        double bound = total - 0.02 * Math.abs(total);
        List<Progress> history = List.of(new Progress(0.1, total + 10, null), new Progress(1, total, bound));
        SolverInfo solver = new SolverInfo("search", "ortools", 2, 7, 1, Ending.TIME, history);
        return new Sample(
                Configuration.of(name, problem, SolverSettings.DEFAULTS.withSeconds(2)),
                new Plan(
                        1,
                        Status.FEASIBLE,
                        verdict.cost(),
                        bound,
                        solver,
                        days,
                        unserved,
                        List.of(),
                        List.of(),
                        List.of(),
                        List.of()));
    }

    /** The same problem after a run that found nothing. */
    public Sample withoutPlan(Status status) {
        Remedy remedy = new Remedy(new Subject("fleet", "Line", "vehicles"), "one more truck in Line", 99);
        return new Sample(
                configuration,
                new Plan(
                        1,
                        status,
                        null,
                        null,
                        plan.solver(),
                        List.of(),
                        List.of(),
                        List.of("Mid is out of range."),
                        List.of(),
                        List.of(),
                        List.of(remedy)));
    }

    public Digest digest() {
        return Digest.of(configuration, plan);
    }

    @Override
    public String toString() {
        return configuration.problem().kind().keyword();
    }
}
