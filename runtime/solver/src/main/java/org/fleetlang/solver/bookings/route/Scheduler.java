package org.fleetlang.solver.bookings.route;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.fleetlang.solver.bookings.instance.Crew;
import org.fleetlang.solver.bookings.instance.Fatigue;
import org.fleetlang.solver.bookings.instance.FleetModel;
import org.fleetlang.solver.bookings.instance.Instance;
import org.fleetlang.solver.bookings.instance.Slot;
import org.fleetlang.solver.bookings.instance.Stations;
import org.fleetlang.solver.bookings.instance.Supply;
import org.fleetlang.solver.bookings.instance.Way;
import org.jspecify.annotations.Nullable;

/** Finds the real timetable of a route: its ways, departures, rests and charges, around the charges of others. */
public final class Scheduler {
    private static final int MOST_FATIGUES = 8;

    /**
     * The step of a segment that ends a leg.
     *
     * @param slides whether it leaves later than its journey if charging takes longer
     */
    record Driven(Leg leg, Journey journey, boolean slides) {}

    private record State(Fatigue fatigue, Front front) {}

    private final Instance instance;
    private final Stay.Mode mode;
    private final boolean nextLegOnly;

    /** With {@code nextLegOnly}, no stop charges more than the leg after it uses. */
    public Scheduler(Instance instance, boolean nextLegOnly) {
        this.instance = instance;
        this.nextLegOnly = nextLegOnly;
        mode = instance.problem.fullRecharge() ? Stay.Mode.FULL : Stay.Mode.PARTIAL;
    }

    /** Null if no timetable was found. {@code taken} gives what others hold at a place. */
    @Nullable
    public Timetable schedule(Crew crew, int[] route, IntFunction<List<Stations.Use>> taken) {
        if (route.length == 0 && !crew.begun()) {
            return Timetable.UNUSED;
        }
        double waited =
                crew.begun() && route.length > 0 ? crew.fleet.prices.labor() * (crew.ready - crew.paidUntil()) : 0;
        List<State> states = List.of(new State(crew.fatigue, Relaxation.first(crew, waited)));
        for (int k = 0; k <= route.length && !states.isEmpty(); k++) {
            Leg leg = leg(crew, route, k);
            boolean mayCharge = k > 0 || crew.mayCharge;
            List<Slot> slots = mayCharge
                    ? instance.stations.slots(crew.fleet, leg.from(), leg.ready(), leg.by(), taken.apply(leg.from()))
                    : List.of();
            states = advance(states, leg, slots, route.length > 0 || crew.mayStop());
        }
        Front ends = new Front();
        states.forEach(state -> ends.addAll(state.front(), 0));
        Segment end = ends.best(crew.fleet.prices.overnight());
        return end == null ? null : new TimetableWriter(instance, crew, route).write(end);
    }

    private Leg leg(Crew crew, int[] route, int k) {
        FleetModel fleet = crew.fleet;
        int from = k == 0 ? crew.place : instance.place[route[k - 1]];
        double ready = k == 0 ? crew.ready : instance.time[route[k - 1]];
        if (k == route.length) {
            return new Leg(crew, from, fleet.finish, ready, fleet.lastArrival, 0, false, true);
        }
        int booking = route[k];
        boolean followed = k + 1 < route.length && fleet.arcs.joins(booking, route[k + 1]);
        double nextSpare = followed ? fleet.arcs.leave(booking, route[k + 1]) - instance.time[booking] : 0;
        return new Leg(
                crew,
                from,
                instance.place[booking],
                ready,
                instance.time[booking],
                nextSpare,
                k == 0 && !crew.begun(),
                false);
    }

    private List<State> advance(List<State> states, Leg leg, List<Slot> slots, boolean mayStop) {
        Map<Fatigue, Front> arrivals = new LinkedHashMap<>();
        for (Way way : leg.ways()) {
            // A day must not end with a charge.
            boolean stops = leg.closes() && way.links().isEmpty();
            if (stops && !mayStop) {
                continue;
            }
            List<Slot> usable = stops ? List.of() : nextLegOnly ? enoughFor(way, leg, slots) : slots;
            for (State state : states) {
                for (Journey journey : leg.journeys(way, state.fatigue())) {
                    Fatigue after = leg.closes() ? state.fatigue() : leg.fatigueAfter(journey);
                    drive(state, leg, journey, usable, arrivals.computeIfAbsent(after, key -> new Front()));
                }
            }
        }
        return unbeaten(arrivals);
    }

    private void drive(State state, Leg leg, Journey journey, List<Slot> slots, Front arrivals) {
        FleetModel fleet = leg.crew().fleet;
        boolean slides = leg.closes() && !journey.way().timeDependent();
        Stay stay = new Stay(fleet, slots, leg.ready(), journey.departure(), mode);
        double cost = journey.cost(fleet.prices);
        Front leaving;
        if (slides) {
            double seconds = journey.arrival() - journey.departure();
            double last = Math.min(leg.by() - seconds, leg.lastStart(journey.way(), state.fatigue(), 0));
            leaving =
                    new Stay(fleet, slots, leg.ready(), last, mode).close(state.front(), journey.departure(), seconds);
        } else if (leg.closes()) {
            leaving = stay.pass(state.front());
            cost += fleet.endCost(leg.ready(), journey.arrival());
        } else {
            leaving = leg.opens() ? stay.open(state.front()) : stay.pass(state.front());
            cost += fleet.prices.labor() * (leg.by() - (leg.opens() ? journey.departure() : leg.ready()));
        }
        Driven step = new Driven(leg, journey, slides);
        double kwh = journey.way().km() * fleet.kwhPerKm;
        for (int k = 0; k < leaving.size(); k++) {
            arrivals.add(leaving.get(k).driven(kwh, leg.closes() ? fleet.reserve : fleet.low, cost, step));
        }
    }

    /** Cuts the slots off after the time that the fastest charger needs for the energy of the way. */
    private static List<Slot> enoughFor(Way way, Leg leg, List<Slot> slots) {
        List<Slot> cut = new ArrayList<>();
        double kwh = way.km() * leg.crew().fleet.kwhPerKm;
        for (int k = 0; k < slots.size() && kwh > Supply.SLACK_KWH; k++) {
            Slot slot = slots.get(k);
            double pace = slot.supplies().stream()
                    .flatMapToDouble(supply -> Arrays.stream(supply.pace))
                    .min()
                    .orElseThrow();
            double end = Math.min(slot.end(), slot.start() + kwh * pace);
            cut.add(new Slot(slot.start(), end, slot.supplies()));
            kwh -= (end - slot.start()) / pace;
        }
        return cut;
    }

    private static List<State> unbeaten(Map<Fatigue, Front> arrivals) {
        List<State> kept = new ArrayList<>();
        arrivals.forEach((fatigue, front) -> {
            State state = new State(fatigue, front);
            if (front.size() > 0 && kept.stream().noneMatch(other -> beats(other, state))) {
                kept.removeIf(other -> beats(state, other));
                kept.add(state);
            }
        });
        if (kept.size() > MOST_FATIGUES) {
            // Keeps both extremes: the most rested, and those who rested least and so charged most.
            kept.sort(Comparator.comparingDouble(state -> state.fatigue().driven().stream()
                            .mapToDouble(Double::doubleValue)
                            .sum()
                    - state.fatigue().paused()));
            kept.subList(MOST_FATIGUES / 2, kept.size() - MOST_FATIGUES / 2).clear();
        }
        return kept;
    }

    private static boolean beats(State one, State other) {
        return one.fatigue().isNoWorseThan(other.fatigue()) && one.front().beats(other.front());
    }
}
