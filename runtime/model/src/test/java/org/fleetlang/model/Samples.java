package org.fleetlang.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.fleetlang.model.plan.Activity;
import org.fleetlang.model.plan.VehicleDay;

/** One small problem of each kind, with a sound plan worked out by hand. All trucks drive 60 km/h and use 1 kWh/km when empty. */
public final class Samples {
    public static final double H = 3600;
    public static final double NEVER = Double.POSITIVE_INFINITY;
    public static final Vehicle TRUCK = Vehicle.builder("Truck")
            .batteryKwh(100)
            .soc(0.1, 1)
            .kwhPerKm(1, 1.5)
            .payloadKg(1000)
            .speedKmh(60)
            .build();

    public record Sample(Problem problem, List<VehicleDay> days, double cost) {
        public Sample with(UnaryOperator<Problem.Builder> change) {
            return new Sample(change.apply(problem.toBuilder()).build(), days, cost);
        }

        public Sample withFleet(UnaryOperator<Fleet.Builder> change) {
            return with(p -> p.fleets(
                    List.of(change.apply(problem.fleets().get(0).toBuilder()).build())));
        }

        public Sample withPlace(Place place) {
            return with(p -> p.places(problem.places().stream()
                    .map(old -> old.name().equals(place.name()) ? place : old)
                    .toList()));
        }

        /** Puts other activities, or none, in the place of one. */
        public Sample replacing(int vehicle, int index, Activity... others) {
            List<Activity> activities = new ArrayList<>(days.get(vehicle).activities());
            activities.remove(index);
            activities.addAll(index, List.of(others));
            List<VehicleDay> changed = new ArrayList<>(days);
            changed.set(
                    vehicle,
                    new VehicleDay(days.get(vehicle).id(), days.get(vehicle).fleet(), activities));
            return withDays(changed);
        }

        public Sample withDays(List<VehicleDay> others) {
            return new Sample(problem, others, cost);
        }
    }

    private Samples() {}

    public static Activity drive(String from, String to, double startHour, double endHour) {
        return new Activity.Drive(from, to, startHour * H, endHour * H, null);
    }

    public static Activity charge(String at, double startHour, double endHour, double kwh) {
        return new Activity.Charge(at, startHour * H, endHour * H, kwh, null, null);
    }

    /** Two trucks draft to Mid (54 kWh), charge 30 kWh each for 15 USD, and arrive with 16 kWh, half an hour late. */
    public static Sample corridor() {
        Problem problem = Problem.builder(ProblemKind.CORRIDOR)
                .platoon(new Platoon(0.1, 2))
                .places(List.of(Place.of("West"), Place.of("Mid", Charger.of(2, 60, 0.5)), Place.of("East")))
                .travel(Travel.along(
                        List.of(new Milepost("West", 0), new Milepost("Mid", 60), new Milepost("East", 120))))
                .fleets(List.of(Fleet.builder("F", 2, TRUCK, "West")
                        .finish("East")
                        .due(2 * H)
                        .rests(List.of(new RestRule.Between(0.5 * H, "Mid", "Mid")))
                        .build()))
                .rates(Rates.NONE.with(CostTerm.LATENESS, 10).with(CostTerm.OVERNIGHT, 0.25))
                .build();
        List<Activity> day = List.of(
                new Activity.Drive("West", "Mid", 0, H, "P"),
                charge("Mid", 1, 1.5, 30),
                drive("Mid", "East", 1.5, 2.5));
        return new Sample(
                problem,
                List.of(new VehicleDay("F-1", "F", day), new VehicleDay("F-2", "F", day)),
                2 * (15 + 84 * 0.25 + 5));
    }

    /** The 20 km round up to half an hour; labor is 2 h, and the drop is a quarter of an hour late. */
    public static Sample drayage() {
        Problem problem = Problem.builder(ProblemKind.DRAYAGE)
                .stepSeconds(900)
                .places(List.of(Place.of("Depot"), Place.of("Port", Charger.of(1, 200, 0.5)), Place.of("Far")))
                .travel(Travel.on(List.of(Road.between("Depot", "Port", 20), Road.between("Port", "Far", 20))))
                .fleets(List.of(Fleet.builder("F", 1, TRUCK, "Depot")
                        .depart(Window.startingAt(6 * H))
                        .build()))
                .loads(List.of(new Load("L", 1, "Port", "Depot", 6.5 * H, 7.5 * H, 600, null, null, null)))
                .rates(Rates.NONE.with(CostTerm.LABOR, 30).with(CostTerm.LATENESS, 100))
                .build();
        List<Activity> day = List.of(
                drive("Depot", "Port", 6, 6.5),
                charge("Port", 6.5, 6.75, 20),
                new Activity.Pickup("Port", "L", 6.75 * H, 7 * H),
                drive("Port", "Depot", 7, 7.5),
                new Activity.Deliver("Depot", "L", 7.75 * H, 8 * H));
        return new Sample(problem, List.of(new VehicleDay("F-1", "F", day)), 10 + 60 + 25);
    }

    /** Half the payload goes out and all of it comes back: 37.5 and 45 kWh. Distance weighs double. */
    public static Sample delivery() {
        Problem problem = Problem.builder(ProblemKind.DELIVERY)
                .places(List.of(Place.at("Base", 0, 0), Place.at("Shop", 18, 24, Charger.of(1, 60, 0))))
                .fleets(List.of(Fleet.builder("F", 1, TRUCK, "Base").build()))
                .orders(List.of(
                        Order.of("Out", 500, null, new Stop("Shop", new Window(0.5 * H, H), 0.25 * H)),
                        new Order("Back", 1000, Stop.at("Shop"), null, null, null, 40.0)))
                .rates(Rates.NONE
                        .with(CostTerm.VEHICLE, 100)
                        .with(CostTerm.DISTANCE, 1)
                        .with(CostTerm.OVERNIGHT, 1))
                .weights(Map.of(CostTerm.DISTANCE, 2.0))
                .build();
        List<Activity> day = List.of(
                drive("Base", "Shop", 0, 0.5),
                new Activity.Deliver("Shop", "Out", 0.5 * H, 0.75 * H),
                new Activity.Pickup("Shop", "Back", 0.75 * H, 0.75 * H),
                drive("Shop", "Base", 0.75, 1.25));
        return new Sample(problem, List.of(new VehicleDay("F-1", "F", day)), 100 + 120 + 82.5 - 40);
    }

    /** The charge takes 15 kWh at 0.20 before 10:00 and 15 kWh at 0.40 after. */
    public static Sample bookings() {
        Curve tariff = new Curve(List.of(new Curve.Step(6 * H, 0.2), new Curve.Step(10 * H, 0.4)));
        Problem problem = Problem.builder(ProblemKind.BOOKINGS)
                .places(List.of(
                        Place.at("Depot", 0, 0),
                        Place.at("A", 60, 0, new Charger(null, Limits.UNLIMITED, Curve.constant(60), tariff))))
                .fleets(List.of(Fleet.builder("F", 1, TRUCK, "Depot").build()))
                .bookings(List.of(new Booking("B", "A", 9.75 * H, 100.0)))
                .rates(Rates.NONE.with(CostTerm.DRIVING, 20).with(CostTerm.CHARGING, 10))
                .build();
        List<Activity> day = List.of(
                drive("Depot", "A", 8, 9),
                new Activity.Pickup("A", "B", 9.75 * H, 9.75 * H),
                charge("A", 9.75, 10.25, 30),
                drive("A", "Depot", 10.25, 11.25));
        return new Sample(problem, List.of(new VehicleDay("F-1", "F", day)), 40 + 5 + 9 - 100);
    }

    public static Stream<Sample> all() {
        return Stream.of(corridor(), drayage(), delivery(), bookings());
    }
}
