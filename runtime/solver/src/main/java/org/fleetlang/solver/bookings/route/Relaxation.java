package org.fleetlang.solver.bookings.route;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.fleetlang.solver.bookings.instance.Crew;
import org.fleetlang.solver.bookings.instance.FleetModel;
import org.fleetlang.solver.bookings.instance.Instance;
import org.fleetlang.solver.bookings.instance.Roads;
import org.fleetlang.solver.bookings.instance.Slot;
import org.jspecify.annotations.Nullable;

/**
 * Routes in an ideal world: every trip is as short and as fast as any way allows, nobody rests, and no other vehicle holds a
 * plug. Tariffs, curves and closures count in full. No real route costs less, and in many models none costs more.
 */
public final class Relaxation {
    private final Instance instance;
    private final Stay.Mode mode;
    private final boolean linear;
    private final LinearCharging linearCharging;

    public Relaxation(Instance instance) {
        this.instance = instance;
        mode = instance.problem.fullRecharge() ? Stay.Mode.FULL_IN_PARTS : Stay.Mode.PARTIAL;
        linear = mode == Stay.Mode.PARTIAL
                && instance.fleets.stream().allMatch(fleet -> LinearCharging.suits(instance, fleet));
        linearCharging = new LinearCharging(instance);
    }

    /** The least cost of a route, revenue apart; infinite if it cannot be driven. */
    public double cost(Crew crew, int[] route) {
        if (route.length == 0) {
            return crew.begun() ? cost(straightHome(crew, first(crew, 0))) : 0;
        }
        return linear ? linearCharging.cost(crew, route) : costByFronts(crew, route);
    }

    /** What {@link #cost} takes per stop, in the units in which a roster counts its work. */
    public int workPerStop() {
        return linear ? 1 : 25;
    }

    public double costByFronts(Crew crew, int[] route) {
        FleetModel fleet = crew.fleet;
        Front front = new Front();
        start(crew, first(crew, 0), route[0], front);
        for (int k = 1; k < route.length && front.size() > 0; k++) {
            Front next = new Front();
            if (fleet.arcs.joins(route[k - 1], route[k])) {
                extend(fleet, front, route[k - 1], route[k], next);
            }
            front = next;
        }
        return cost(finish(fleet, front, route[route.length - 1]));
    }

    /** The front before a crew's day, at a further cost. Its step is the crew; each drive's step is the booking that it reaches. */
    public static Front first(Crew crew, double extra) {
        return Front.of(Segment.first(crew.level, crew.fixedCost() + extra, crew));
    }

    /** Adds the arrivals at a first booking. */
    public void start(Crew crew, Front first, int booking, Front arrivals) {
        Roads.Ideal trip = crew.outward(booking);
        if (trip != null) {
            Stay stay = new Stay(crew.fleet, crew.idealSlots, crew.ready, trip.leave(), mode);
            double cost = crew.fleet.prices.drive(trip.km(), trip.seconds()) + crew.laborUntil(booking, trip);
            drive(
                    crew.fleet,
                    crew.begun() ? stay.pass(first) : stay.open(first),
                    trip.km(),
                    crew.fleet.low,
                    cost,
                    booking,
                    arrivals);
        }
    }

    /** Adds the arrivals at a booking that can follow another. */
    public void extend(FleetModel fleet, Front front, int from, int to, Front arrivals) {
        Stay stay = new Stay(fleet, fleet.idealSlots(from), instance.time[from], fleet.arcs.leave(from, to), mode);
        drive(fleet, stay.pass(front), fleet.arcs.km(from, to), fleet.low, arcCost(fleet, from, to), to, arrivals);
    }

    /** The cheapest end of the day after a last booking, or null. */
    @Nullable
    public Segment finish(FleetModel fleet, Front front, int booking) {
        return finish(fleet, front, fleet.idealSlots(booking), instance.time[booking], fleet.homeward(booking));
    }

    @Nullable
    public Segment straightHome(Crew crew, Front first) {
        return finish(crew.fleet, first, crew.idealSlots, crew.ready, crew.homeward());
    }

    /** Distance, driving and labor between two bookings; infinite if the second cannot follow. */
    double arcCost(FleetModel fleet, int from, int to) {
        double km = fleet.arcs.km(from, to);
        return km == Double.POSITIVE_INFINITY
                ? km
                : fleet.prices.drive(km, fleet.arcs.seconds(from, to))
                        + fleet.prices.labor() * (instance.time[to] - instance.time[from]);
    }

    /** Whether every route can really be driven at its ideal cost, whatever the other vehicles do. */
    public boolean isExact() {
        return instance.limited.isEmpty()
                && instance.problem.disruptions().incidents().isEmpty()
                && instance.problem.places().stream()
                        .allMatch(place -> place.chargers().size() <= 1)
                && instance.fleets.stream().allMatch(this::isExact);
    }

    private boolean isExact(FleetModel fleet) {
        // A day cannot end with a charge at the finish, and a pickup at home does not count as leaving.
        Set<Integer> awkward = new HashSet<>();
        if (!instance.chargersAt(fleet.finish).isEmpty()) {
            awkward.add(fleet.finish);
        }
        fleet.crews.stream()
                .filter(crew -> Double.isFinite(crew.lastDeparture()))
                .forEach(crew -> awkward.add(crew.place));
        boolean unbroken = IntStream.range(0, instance.size)
                        .allMatch(booking -> fleet.idealSlots(booking).size() <= 1)
                && fleet.crews.stream().allMatch(crew -> crew.idealSlots.size() <= 1);
        return fleet.rests.isEmpty()
                && (mode == Stay.Mode.PARTIAL || unbroken)
                && fleet.arcs.roads.idealIsReal()
                && Arrays.stream(instance.place).noneMatch(awkward::contains)
                && fleet.crews.stream().noneMatch(crew -> crew.begun() && awkward.contains(crew.place));
    }

    /** Why the cheapest set of ideal routes is no proved bound on the problem, or null where it is one. */
    @Nullable
    public String flaw() {
        for (FleetModel fleet : instance.fleets) {
            if (!fleet.arcs.roads.idealIsProved()) {
                return "a travel matrix of more than " + Roads.MOST_MATRIX_PLACES
                        + " places is not searched for shortcuts through a third place";
            }
            if (fleet.crews.stream().anyMatch(Relaxation::mayProfitUnbooked)) {
                return "a vehicle of " + fleet.fleet.name()
                        + " might earn its overnight credit without serving a booking, which is not planned";
            }
            if (hasOpenOrder(fleet)) {
                return "some bookings at one moment are at different places that take no time to go between, and only one order of them is tried";
            }
        }
        return null;
    }

    private static boolean mayProfitUnbooked(Crew crew) {
        FleetModel fleet = crew.fleet;
        double cheapest = crew.idealSlots.stream()
                .flatMapToDouble(slot -> Arrays.stream(slot.supplies().get(0).unitCost))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
        double margin = fleet.prices.overnight() - cheapest;
        return !crew.begun() && margin > 0 && margin * (fleet.high - crew.level) > fleet.prices.vehicle();
    }

    private boolean hasOpenOrder(FleetModel fleet) {
        for (int i = 0; i < instance.size; i++) {
            for (int j = i + 1; j < instance.size && instance.time[j] == instance.time[i]; j++) {
                if (instance.place[i] != instance.place[j]
                        && fleet.arcs.roads.ideal(
                                        instance.place[j], instance.place[i], instance.time[j], instance.time[i])
                                != null) {
                    return true;
                }
            }
        }
        return false;
    }

    private @Nullable Segment finish(
            FleetModel fleet, Front front, List<Slot> slots, double ready, Roads.@Nullable Ideal trip) {
        if (trip == null || front.size() == 0) {
            return null;
        }
        Front leaving = new Stay(fleet, slots, ready, trip.leave(), mode).close(front, ready, trip.seconds());
        Front arrivals = new Front();
        drive(fleet, leaving, trip.km(), fleet.reserve, fleet.prices.drive(trip.km(), trip.seconds()), fleet, arrivals);
        return arrivals.best(fleet.prices.overnight());
    }

    private static void drive(
            FleetModel fleet, Front leaving, double km, double floor, double cost, Object step, Front arrivals) {
        for (int k = 0; k < leaving.size(); k++) {
            arrivals.add(leaving.get(k).driven(km * fleet.kwhPerKm, floor, cost, step));
        }
    }

    private static double cost(@Nullable Segment end) {
        return end == null ? Double.POSITIVE_INFINITY : end.cost();
    }
}
