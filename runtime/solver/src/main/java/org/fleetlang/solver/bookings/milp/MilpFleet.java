package org.fleetlang.solver.bookings.milp;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.fleetlang.model.Booking;
import org.fleetlang.model.Curve;
import org.fleetlang.model.RestRule;
import org.fleetlang.model.physics.Link;
import org.fleetlang.model.plan.Activity;
import org.fleetlang.model.plan.VehicleDay;
import org.fleetlang.solver.bookings.instance.Crew;
import org.fleetlang.solver.bookings.instance.FleetModel;
import org.fleetlang.solver.bookings.instance.Instance;
import org.fleetlang.solver.bookings.instance.Prices;
import org.fleetlang.solver.bookings.instance.Roads;
import org.fleetlang.solver.bookings.instance.Slot;
import org.fleetlang.solver.bookings.instance.Supply;
import org.fleetlang.solver.bookings.instance.Way;
import org.fleetlang.solver.bookings.route.Estimate;
import org.fleetlang.solver.mip.Program;
import org.fleetlang.solver.mip.Solution;
import org.fleetlang.solver.mip.Terms;
import org.jspecify.annotations.Nullable;

/** One fleet's part of the MILP: a flow of vehicles along the arcs, and a flow of energy with them. */
final class MilpFleet {
    private static final int DEPOT = Estimate.DEPOT;

    final Crew crew;
    final List<List<MilpArc>> entries = new ArrayList<>();
    /** One for each booking, then one at home for each start. */
    final List<MilpStay> stays = new ArrayList<>();

    private final Instance instance;
    private final FleetModel fleet;
    private final Program program;
    private final boolean real;
    private final List<MilpArc> starts = new ArrayList<>();
    private final Map<Integer, Integer> departures = new HashMap<>();
    /** Whether the real model leaves out some legal plans. */
    boolean restricted;

    /** Unless it is {@code real}, it takes ideal trips and ignores rests. */
    MilpFleet(Instance instance, Crew crew, Program program, boolean real) {
        this.instance = instance;
        this.crew = crew;
        this.program = program;
        this.real = real;
        fleet = crew.fleet;
        IntStream.range(0, instance.size).forEach(booking -> entries.add(new ArrayList<>()));
    }

    /** Adds the arcs and stays; false if it was stopped. */
    boolean addFlows(BooleanSupplier stopped) {
        for (int booking = 0; booking < instance.size; booking++) {
            starts.addAll(arcs(DEPOT, booking, crew.outward(booking)));
        }
        for (int booking = 0; booking < instance.size; booking++) {
            if (stopped.getAsBoolean()) {
                return false;
            }
            addStay(booking);
        }
        Terms vehicles = new Terms();
        for (MilpArc start : starts) {
            vehicles.add(start.used(), 1);
            MilpStay home = stay(crew.place, crew.ready, List.of(start), name(DEPOT, start.to()));
            home.balance(Terms.of(start.used(), crew.level - fleet.low), instance.problem.fullRecharge(), exit -> true);
        }
        program.addAtMost(vehicles, crew.size, "vehicles_" + fleet.fleet.name());
        return true;
    }

    /** Adds what depends on the times of the charges: labor, lateness and rests. */
    void addTimes() {
        for (MilpStay home : stays.subList(instance.size, stays.size())) {
            if (fleet.prices.labor() > 0 && !home.slots.isEmpty()) {
                home.payLead(fleet.prices.labor() * Prices.HOUR);
            }
        }
        for (int booking = 0; booking < instance.size; booking++) {
            if (fleet.prices.labor() + fleet.prices.lateness() > 0) {
                payEndOfDay(booking);
            }
        }
        if (real) {
            fleet.rests.forEach(this::addRests);
        }
    }

    List<VehicleDay> days(Solution solution) {
        List<VehicleDay> days = new ArrayList<>();
        for (int k = 0; k < starts.size(); k++) {
            if (solution.isSet(starts.get(k).used())) {
                days.add(new VehicleDay(
                        crew.ids.get(days.size()),
                        fleet.fleet.name(),
                        activities(solution, stays.get(instance.size + k))));
            }
        }
        return days;
    }

    private List<Activity> activities(Solution solution, MilpStay home) {
        List<Activity> activities = new ArrayList<>();
        double level = crew.level;
        for (MilpStay stay = home; ; ) {
            MilpArc exit = stay.exits.stream()
                    .filter(arc -> solution.isSet(arc.used()))
                    .findFirst()
                    .orElseThrow();
            double last = stay.ready + exit.spareHours() * Prices.HOUR;
            Integer departure = departures.get(exit.from());
            double clock = exit.from() == DEPOT
                    ? last
                    : departure == null
                            ? stay.ready
                            : Math.min(last, stay.ready + Prices.HOUR * solution.value(departure));
            for (Activity.Charge charge :
                    stay.charges(solution, placeName(stay.place), level, last, exit.from() == DEPOT)) {
                activities.add(charge);
                level += charge.kwh();
                clock = Math.max(clock, charge.end());
            }
            for (Link link : Objects.requireNonNull(exit.way()).links()) {
                double start = clock;
                clock += link.leastSeconds(fleet.vehicle.speedKmh());
                activities.add(new Activity.Drive(placeName(link.from()), placeName(link.to()), start, clock, null));
            }
            level -= exit.kwh();
            if (exit.to() == DEPOT) {
                return activities;
            }
            Booking booking = instance.bookings.get(exit.to());
            activities.add(new Activity.Pickup(booking.place(), booking.name(), booking.time(), booking.time()));
            stay = stays.get(exit.to());
        }
    }

    private void addStay(int booking) {
        List<MilpArc> exits = new ArrayList<>();
        if (!entries.get(booking).isEmpty()) {
            for (int next = booking + 1; next < instance.size; next++) {
                if (fleet.arcs.joins(booking, next)) {
                    exits.addAll(arcs(
                            booking,
                            next,
                            new Roads.Ideal(
                                    fleet.arcs.km(booking, next),
                                    fleet.arcs.seconds(booking, next),
                                    fleet.arcs.leave(booking, next))));
                }
            }
            exits.addAll(arcs(booking, DEPOT, fleet.homeward(booking)));
        }
        String name = fleet.fleet.name() + "_" + instance.bookings.get(booking).name();
        Terms vehicles = new Terms();
        Terms arrival = new Terms();
        for (MilpArc entry : entries.get(booking)) {
            vehicles.add(entry.used(), 1);
            arrival.add(entry.energy(), 1).add(entry.used(), -entry.kwh());
        }
        exits.forEach(exit -> vehicles.add(exit.used(), -1));
        program.addEqual(vehicles, 0, "flow_" + name);
        MilpStay stay = stay(instance.place[booking], instance.time[booking], exits, name);
        // A day must not end with a charge.
        boolean atFinish = real && stay.place == fleet.finish && !stay.slots.isEmpty();
        restricted |= atFinish;
        stay.balance(arrival, instance.problem.fullRecharge(), exit -> !atFinish || exit.to() != DEPOT);
    }

    private MilpStay stay(int place, double ready, List<MilpArc> exits, String name) {
        List<Slot> slots = instance.stations.slots(fleet, place, ready, fleet.lastArrival, List.of());
        // Past the horizon only the daily prices change, and waiting for a second cheap night is not modelled.
        boolean cutShort = instance.stations.isCutShort(slots, fleet.lastArrival);
        restricted |= cutShort;
        if (!real && cutShort) {
            slots = instance.stations.idealSlots(fleet, place, ready, fleet.lastArrival);
        }
        stays.add(new MilpStay(program, fleet, place, ready, slots, exits, name));
        return stays.get(stays.size() - 1);
    }

    private List<MilpArc> arcs(int from, int to, Roads.@Nullable Ideal ideal) {
        List<MilpArc> arcs = new ArrayList<>();
        if (ideal == null) {
            return arcs;
        }
        if (!real) {
            addArc(from, to, null, ideal, arcs);
            return arcs;
        }
        double ready = from == DEPOT ? crew.ready : instance.time[from];
        double by = to == DEPOT ? fleet.lastArrival : instance.time[to];
        List<Way> ways = fleet.arcs.roads.ways(
                from == DEPOT ? crew.place : instance.place[from],
                to == DEPOT ? fleet.finish : instance.place[to],
                ready,
                by,
                fleet.prices,
                Double.POSITIVE_INFINITY);
        Optional<Way> best = ways.stream()
                .filter(way -> way.km() <= ideal.km() + 1e-6 && way.seconds(ready) <= ideal.seconds() + 1e-4)
                .findFirst();
        restricted |= best.isEmpty();
        for (Way way : best.map(List::of).orElse(ways)) {
            double seconds = way.seconds(ready);
            if (by - seconds >= ready - Instance.SLACK_SECONDS) {
                addArc(
                        from,
                        to,
                        way,
                        new Roads.Ideal(way.km(), seconds, Math.max(ready, Math.min(ideal.leave(), by - seconds))),
                        arcs);
            }
        }
        return arcs;
    }

    private void addArc(int from, int to, @Nullable Way way, Roads.Ideal trip, List<MilpArc> arcs) {
        Prices prices = fleet.prices;
        double kwh = trip.km() * fleet.kwhPerKm;
        double needed = kwh + (to == DEPOT ? fleet.reserve - fleet.low : 0);
        double capacity = fleet.high - fleet.low;
        if (needed > capacity + Supply.SLACK_KWH) {
            return;
        }
        double ready = from == DEPOT ? crew.ready : instance.time[from];
        double cost = prices.drive(trip.km(), trip.seconds());
        if (to == DEPOT) {
            cost += prices.labor() * trip.seconds() + prices.overnight() * (kwh - fleet.low);
        } else {
            cost += from == DEPOT
                    ? crew.fixedCost() + crew.laborUntil(to, trip)
                    : prices.labor() * (instance.time[to] - ready);
            cost -= instance.revenue[to];
        }
        String name = name(from, to);
        int used = program.addBinary(cost, "drive_" + name);
        int energy = program.addVariable(0, capacity, to == DEPOT ? -prices.overnight() : 0, "aboard_" + name);
        program.addAtLeast(Terms.of(energy, 1).add(used, -needed), 0, "range_" + name);
        program.addAtMost(Terms.of(energy, 1).add(used, -capacity), 0, "battery_" + name);
        double leave = Math.min(trip.leave(), lastUsefulDeparture(from));
        MilpArc arc = new MilpArc(
                from, to, way, kwh, trip.seconds() / Prices.HOUR, (leave - ready) / Prices.HOUR, used, energy);
        arcs.add(arc);
        if (to != DEPOT) {
            entries.get(to).add(arc);
        }
    }

    /** By then a vehicle has had every price, and the time to fill up and to rest. */
    private double lastUsefulDeparture(int from) {
        List<Slot> slots = from == DEPOT ? List.of() : fleet.idealSlots(from);
        double pace = slots.isEmpty()
                ? 0
                : instance.chargersAt(instance.place[from]).stream()
                        .mapToDouble(charger -> Prices.HOUR
                                / Math.min(
                                        instance.network
                                                .place(instance.place[from])
                                                .gridKw(),
                                        Math.min(
                                                charger.powerKw().min(),
                                                fleet.vehicle.powerKw().min())))
                        .max()
                        .orElse(0);
        return instance.stations.horizon + (slots.size() > 1 ? Curve.DAY : 0) + pace * (fleet.high - fleet.low);
    }

    private int departure(int booking) {
        return departures.computeIfAbsent(booking, key -> stays.get(key).departure());
    }

    private void payEndOfDay(int booking) {
        MilpStay stay = stays.get(booking);
        for (MilpArc exit : stay.exits) {
            if (exit.to() == DEPOT) {
                int lastStay = program.addVariable(
                        0, stay.hours, fleet.prices.labor() * Prices.HOUR, "last_stay_" + stay.name);
                program.addAtMost(
                        Terms.of(departure(booking), 1).add(lastStay, -1).add(exit.used(), stay.hours),
                        stay.hours,
                        "if_last_" + stay.name);
                if (Double.isFinite(fleet.fleet.due())) {
                    int late = program.addVariable(
                            0, Program.INFINITY, fleet.prices.lateness() * Prices.HOUR, "late_" + stay.name);
                    double lateAtOnce = (stay.ready - fleet.fleet.due()) / Prices.HOUR + exit.hours();
                    program.addAtMost(
                            Terms.of(lastStay, 1).add(exit.used(), lateAtOnce).add(late, -1), 0, "due_" + stay.name);
                }
            }
        }
    }

    /** Rests are taken at pickups only, partly before and partly after. */
    private void addRests(RestRule.Every rule) {
        restricted = true;
        double limit = rule.drivingSeconds() / Prices.HOUR;
        double rest = rule.seconds() / Prices.HOUR;
        int[] driven = new int[instance.size];
        for (int booking = 0; booking < instance.size; booking++) {
            MilpStay stay = stays.get(booking);
            int rests = program.addBinary(0, "rests_" + stay.name);
            int arriving = program.addVariable(0, limit, 0, "driven_to_" + stay.name);
            driven[booking] = program.addVariable(0, limit, 0, "driven_from_" + stay.name);
            program.addAtMost(
                    Terms.of(arriving, 1).add(driven[booking], -1).add(rests, -limit), 0, "reset_" + stay.name);
            Terms next = Terms.of(driven[booking], 1);
            stay.exits.forEach(exit -> next.add(exit.used(), exit.hours()));
            program.addAtMost(next, limit, "driving_limit_" + stay.name);
            for (MilpArc entry : entries.get(booking)) {
                Terms driving = Terms.of(arriving, -1).add(entry.used(), limit + entry.hours());
                Terms missing = Terms.of(rests, rest).add(departure(booking), -1);
                double big = rest;
                if (entry.from() != DEPOT) {
                    driving.add(driven[entry.from()], 1);
                    missing.add(departure(entry.from()), 1);
                    big += stays.get(entry.from()).hours;
                }
                program.addAtMost(driving, limit, "driving_" + name(entry.from(), booking));
                program.addAtMost(
                        missing.add(entry.used(), big - (entry.from() == DEPOT ? 0 : entry.spareHours())),
                        big,
                        "pause_" + name(entry.from(), booking));
            }
        }
    }

    private String name(int from, int to) {
        return fleet.fleet.name() + "_"
                + (from == DEPOT ? "home" : instance.bookings.get(from).name()) + "_"
                + (to == DEPOT ? "finish" : instance.bookings.get(to).name());
    }

    private String placeName(int place) {
        return instance.network.place(place).name();
    }
}
