package org.fleetlang.solver.relax;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.fleetlang.model.Charger;
import org.fleetlang.model.Fleet;
import org.fleetlang.model.Job;
import org.fleetlang.model.Limits;
import org.fleetlang.model.Load;
import org.fleetlang.model.Order;
import org.fleetlang.model.Place;
import org.fleetlang.model.Problem;
import org.fleetlang.model.Stop;
import org.fleetlang.model.Subject;
import org.fleetlang.model.Vehicle;
import org.fleetlang.model.Window;
import org.fleetlang.model.screen.Finding;
import org.fleetlang.model.screen.Screening;
import org.fleetlang.model.text.Words;
import org.jspecify.annotations.Nullable;

/** The limits of a problem that may stand in the way of a plan, the likeliest first. */
final class Relaxations {
    private static final double TIME_STEP = 600;
    private static final int TIME_STEPS = 144;
    private static final double BATTERY_STEP = 10;
    private static final double PAYLOAD_STEP = 100;
    private static final int MOST_OF_A_KIND = 4;

    private final Problem problem;
    private final List<Relaxation> all = new ArrayList<>();

    private Relaxations(Problem problem) {
        this.problem = problem;
    }

    /** Those for a problem whose best partial plan leaves these jobs out. */
    static List<Relaxation> of(Problem problem, Set<String> leftOut) {
        Relaxations relaxations = new Relaxations(problem);
        Set<String> blamed = Screening.of(problem).stream()
                .map(Finding::subject)
                .filter(subject -> subject.declaration().equals("fleet"))
                .map(Subject::name)
                .collect(Collectors.toSet());
        problem.loads().stream()
                .filter(load -> leftOut.contains(load.name()) && load.by() != null)
                .forEach(load -> blamed.add(load.by()));
        List<Fleet> suspects = problem.fleets().stream()
                .sorted(Comparator.comparing(fleet -> !blamed.contains(fleet.name())))
                .limit(MOST_OF_A_KIND)
                .toList();
        suspects.forEach(relaxations::moreVehicles);
        suspects.forEach(relaxations::laterEnd);
        suspects.stream().map(Fleet::vehicle).distinct().forEach(relaxations::largerVehicle);
        problem.jobs().stream()
                .filter(job -> !job.optional() && (leftOut.isEmpty() || leftOut.contains(job.name())))
                .limit(MOST_OF_A_KIND)
                .forEach(relaxations::laterJob);
        suspects.forEach(relaxations::earlierStart);
        relaxations.acrossFleets();
        relaxations.morePlugs();
        return relaxations.all;
    }

    private void moreVehicles(Fleet fleet) {
        int jobs = problem.jobs().stream()
                .mapToInt(job -> job instanceof Load load ? load.containers() : 1)
                .sum();
        int room = Limits.VEHICLES
                - problem.fleets().stream().mapToInt(Fleet::count).sum();
        add(
                Subject.of(fleet, "vehicles"),
                Math.min(room, jobs - fleet.count()),
                steps -> withFleet(fleet, fleet.toBuilder().count(fleet.count() + steps)),
                steps -> (steps == 1 ? "one more truck" : steps + " more trucks") + " in " + fleet.name());
    }

    private void laterEnd(Fleet fleet) {
        if (Double.isFinite(fleet.latest())) {
            add(
                    Subject.of(fleet, "latest"),
                    TIME_STEPS,
                    steps -> withFleet(fleet, fleet.toBuilder().latest(later(fleet.latest(), steps))),
                    steps -> "latest " + Words.clock(later(fleet.latest(), steps)) + " for " + fleet.name());
        }
        if (Double.isFinite(fleet.due()) && problem.ratesOf(fleet).latenessPerHour() == null) {
            add(
                    Subject.of(fleet, "due"),
                    TIME_STEPS,
                    steps -> withFleet(fleet, fleet.toBuilder().due(later(fleet.due(), steps))),
                    steps -> "due " + Words.clock(later(fleet.due(), steps)) + " for " + fleet.name());
        }
    }

    private void earlierStart(Fleet fleet) {
        Window depart = fleet.depart();
        add(
                Subject.of(fleet, "depart"),
                (int) (depart.from() / TIME_STEP),
                steps -> withFleet(
                        fleet, fleet.toBuilder().depart(new Window(later(depart.from(), -steps), depart.until()))),
                steps -> "depart " + Words.clock(later(depart.from(), -steps)) + " for " + fleet.name());
    }

    private void largerVehicle(Vehicle vehicle) {
        IntFunction<Double> kwh = steps -> (Math.floor(vehicle.batteryKwh() / BATTERY_STEP) + steps) * BATTERY_STEP;
        add(
                new Subject("vehicle", vehicle.name(), "battery"),
                (int) Math.ceil(4 * vehicle.batteryKwh() / BATTERY_STEP),
                steps -> withVehicle(
                        vehicle.toBuilder().batteryKwh(kwh.apply(steps)).build()),
                steps -> "a battery of " + Words.energy(kwh.apply(steps)) + " in " + vehicle.name());
        double cargoKg = problem.orders().stream().mapToDouble(Order::weightKg).sum();
        IntFunction<Double> kg = steps -> (Math.floor(vehicle.payloadKg() / PAYLOAD_STEP) + steps) * PAYLOAD_STEP;
        add(
                new Subject("vehicle", vehicle.name(), "payload"),
                cargoKg > vehicle.payloadKg()
                        ? (int) Math.min(1e4, (cargoKg - vehicle.payloadKg()) / PAYLOAD_STEP + 2)
                        : 0,
                steps -> withVehicle(
                        vehicle.toBuilder().payloadKg(kg.apply(steps)).build()),
                steps -> "a payload of " + Words.weight(kg.apply(steps)) + " in " + vehicle.name());
    }

    private void laterJob(Job job) {
        if (job instanceof Load load
                && Double.isFinite(load.due())
                && load.latenessPerHour() == null
                && problem.rates().latenessPerHour() == null) {
            add(
                    Subject.of(load, "due"),
                    TIME_STEPS,
                    steps -> problem.toBuilder()
                            .loads(replaced(
                                    problem.loads(),
                                    load,
                                    new Load(
                                            load.name(),
                                            load.containers(),
                                            load.from(),
                                            load.to(),
                                            load.ready(),
                                            later(load.due(), steps),
                                            load.handlingSeconds(),
                                            load.by(),
                                            null,
                                            load.revenue())))
                            .build(),
                    steps -> "due " + Words.clock(later(load.due(), steps)) + " for " + load.name());
        } else if (job instanceof Order order
                && order.latenessPerHour() == null
                && problem.rates().latenessPerHour() == null) {
            laterStop(
                    order,
                    "pickup",
                    order.pickup(),
                    stop -> new Order(
                            order.name(),
                            order.weightKg(),
                            stop,
                            order.deliver(),
                            order.earlinessPerHour(),
                            null,
                            order.revenue()));
            laterStop(
                    order,
                    "deliver",
                    order.deliver(),
                    stop -> new Order(
                            order.name(),
                            order.weightKg(),
                            order.pickup(),
                            stop,
                            order.earlinessPerHour(),
                            null,
                            order.revenue()));
        }
    }

    private void laterStop(Order order, String property, @Nullable Stop stop, Function<Stop, Order> with) {
        if (stop != null && Double.isFinite(stop.window().until())) {
            IntFunction<Window> window = steps ->
                    new Window(stop.window().from(), later(stop.window().until(), steps));
            add(
                    Subject.of(order, property),
                    TIME_STEPS,
                    steps -> problem.toBuilder()
                            .orders(replaced(
                                    problem.orders(),
                                    order,
                                    with.apply(new Stop(stop.place(), window.apply(steps), stop.serviceSeconds()))))
                            .build(),
                    steps -> property + " until "
                            + Words.clock(window.apply(steps).until()) + " for " + order.name());
        }
    }

    private void acrossFleets() {
        List<Fleet> fleets = problem.fleets();
        if (fleets.size() > 1
                && fleets.stream().anyMatch(fleet -> Double.isFinite(Math.min(fleet.due(), fleet.latest())))) {
            add(
                    Subject.of(fleets.get(0), null),
                    TIME_STEPS,
                    steps -> problem.toBuilder()
                            .fleets(fleets.stream()
                                    .map(fleet -> fleet.toBuilder()
                                            .due(later(fleet.due(), steps))
                                            .latest(later(fleet.latest(), steps))
                                            .build())
                                    .toList())
                            .build(),
                    steps -> "due and latest " + Words.duration(steps * TIME_STEP) + " later for every fleet");
        }
    }

    private void morePlugs() {
        List<Place> scarce = problem.places().stream()
                .filter(place -> place.chargers().stream().anyMatch(charger -> !charger.hasUnlimitedPlugs()))
                .toList();
        int vehicles = problem.fleets().stream().mapToInt(Fleet::count).sum();
        List<List<Place>> groups = new ArrayList<>(
                scarce.size() > MOST_OF_A_KIND
                        ? List.of()
                        : scarce.stream().map(List::of).toList());
        if (scarce.size() > 1) {
            groups.add(scarce);
        }
        for (List<Place> group : groups) {
            Set<Place> members = Set.copyOf(group);
            add(
                    new Subject("place", group.get(0).name(), "plugs"),
                    vehicles,
                    steps -> problem.toBuilder()
                            .places(problem.places().stream()
                                    .map(place -> members.contains(place) ? withMorePlugs(place, steps) : place)
                                    .toList())
                            .build(),
                    steps -> (steps == 1 ? "one more plug" : steps + " more plugs") + " at "
                            + (group.size() > 1
                                    ? "every charger"
                                    : (group.get(0).chargers().size() > 1 ? "each charger of " : "")
                                            + group.get(0).name()));
        }
    }

    private static Place withMorePlugs(Place place, int more) {
        return new Place(
                place.name(),
                place.position(),
                place.chargers().stream()
                        .map(charger -> new Charger(
                                charger.name(),
                                (int) Math.min(Limits.UNLIMITED, (long) charger.plugs() + more),
                                charger.powerKw(),
                                charger.pricePerKwh()))
                        .toList(),
                place.gridKw());
    }

    private void add(Subject subject, int mostSteps, IntFunction<Problem> eased, IntFunction<String> wording) {
        if (mostSteps > 0) {
            all.add(new Relaxation(subject, mostSteps, eased, wording));
        }
    }

    private static double later(double time, int steps) {
        return time + steps * TIME_STEP;
    }

    private Problem withFleet(Fleet old, Fleet.Builder changed) {
        return problem.toBuilder()
                .fleets(replaced(problem.fleets(), old, changed.build()))
                .build();
    }

    private Problem withVehicle(Vehicle changed) {
        return problem.toBuilder()
                .fleets(problem.fleets().stream()
                        .map(fleet -> fleet.vehicle().name().equals(changed.name())
                                ? fleet.toBuilder().vehicle(changed).build()
                                : fleet)
                        .toList())
                .build();
    }

    private static <T> List<T> replaced(List<T> items, T old, T changed) {
        return items.stream().map(item -> item.equals(old) ? changed : item).toList();
    }
}
