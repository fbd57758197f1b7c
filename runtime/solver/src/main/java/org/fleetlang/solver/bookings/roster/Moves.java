package org.fleetlang.solver.bookings.roster;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.fleetlang.solver.bookings.instance.Arcs;
import org.fleetlang.solver.bookings.instance.Crew;
import org.fleetlang.solver.bookings.instance.Instance;
import org.fleetlang.solver.bookings.route.Stops;

/** Drafts random changes to a roster. As times are fixed, a change only has to say which vehicle takes which bookings. */
final class Moves {
    private static final int LONGEST_RUN = 3;

    private final Roster roster;
    private final Instance instance;
    private final Neighbours neighbours;
    private final SplittableRandom random;

    Moves(Roster roster, Neighbours neighbours, SplittableRandom random) {
        this.roster = roster;
        this.neighbours = neighbours;
        this.random = random;
        instance = roster.instance;
    }

    /** Returns whether it drafted something; if not, part of a draft may be left to roll back. */
    boolean draft() {
        int booking = random.nextInt(instance.size);
        int source = roster.vehicleOf(booking);
        int kind = random.nextInt(100);
        if (source != Roster.NOBODY && kind < 4) {
            return scatter(source, booking, kind == 0 && random.nextInt(8) == 0);
        }
        if (source != Roster.NOBODY && kind < 6 && instance.limited.get(instance.place[booking])) {
            return swapTurns(source, random.nextInt(roster.vehicles()));
        }
        int[] near = neighbours.of(booking);
        int other = near.length == 0 || kind >= 92 ? Roster.NOBODY : near[random.nextInt(near.length)];
        int target = other == Roster.NOBODY ? Roster.NOBODY : roster.vehicleOf(other);
        if (target == Roster.NOBODY) {
            target = kind % 2 == 0
                    ? random.nextInt(roster.vehicles())
                    : roster.spareVehicle(instance.crews.get(random.nextInt(instance.crews.size())));
        }
        if (target == Roster.NOBODY || target == source) {
            return false;
        }
        return source == Roster.NOBODY ? adopt(target, booking) : exchange(source, target, booking, other);
    }

    /** Gives a vehicle a booking that is left out, perhaps with some of its neighbours, at the expense of what is in the way. */
    private boolean adopt(int target, int booking) {
        int[] run = {booking};
        int[] near = neighbours.of(booking);
        for (int tries = random.nextInt(roster.stops(target).length == 0 ? 12 : 3);
                tries > 0 && near.length > 0;
                tries--) {
            int extra = near[random.nextInt(near.length)];
            int at = Stops.position(run, extra);
            Arcs arcs = roster.crew(target).fleet.arcs;
            if (roster.vehicleOf(extra) == Roster.NOBODY
                    && (at == 0 || arcs.joins(run[at - 1], extra))
                    && (at == run.length || arcs.joins(extra, run[at]))) {
                run = Stops.with(run, extra);
                near = neighbours.of(extra);
            }
        }
        int[] displaced = squeezeIn(target, run, 0, run.length, false, false);
        Arrays.stream(displaced).forEach(stop -> rehouse(stop, target));
        return true;
    }

    /** Moves a run of one route into another, and what was in its way into the gap that it leaves. */
    private boolean exchange(int source, int target, int booking, int other) {
        int[] stops = roster.stops(source);
        int at = Stops.position(stops, booking);
        boolean forward = other == Roster.NOBODY ? random.nextBoolean() : other < booking;
        boolean toTheEnd = random.nextInt(5) < 2;
        boolean whole = other == Roster.NOBODY && random.nextInt(4) == 0;
        int length = toTheEnd ? stops.length : 1 + random.nextInt(random.nextInt(4) == 0 ? stops.length : LONGEST_RUN);
        int first = whole ? 0 : forward ? at : Math.max(0, at + 1 - length);
        int end = whole ? stops.length : forward ? Math.min(stops.length, at + length) : at + 1;
        int[] displaced =
                squeezeIn(target, stops, first, end, whole || (toTheEnd && !forward), whole || (toTheEnd && forward));
        Crew crew = roster.crew(source);
        int from = 0;
        int to = displaced.length;
        while (from < to && !joins(crew, Stops.at(stops, first - 1), displaced[from])) {
            from++;
        }
        while (from < to && !joins(crew, displaced[to - 1], Stops.at(stops, end))) {
            to--;
        }
        int homeless = displaced.length - (to - from);
        if (homeless > 2 || (homeless > 0 && random.nextInt(4) > 0)) {
            return false;
        }
        roster.draft(source, Stops.spliced(stops, first, end, displaced, from, to));
        for (int stop : Stops.without(displaced, from, to)) {
            rehouse(stop, Roster.NOBODY);
        }
        return true;
    }

    /** Drafts a range of stops into a route, and returns the stops that had to go, or its whole head or tail. */
    private int[] squeezeIn(int vehicle, int[] run, int first, int end, boolean head, boolean tail) {
        int[] stops = roster.stops(vehicle);
        Crew crew = roster.crew(vehicle);
        int from = head ? 0 : Stops.position(stops, run[first]);
        int to = tail ? stops.length : Stops.position(stops, run[end - 1]);
        while (from > 0 && (!joins(crew, stops[from - 1], run[first]) || random.nextInt(8) == 0)) {
            from--;
        }
        while (to < stops.length && (!joins(crew, run[end - 1], stops[to]) || random.nextInt(8) == 0)) {
            to++;
        }
        roster.draft(vehicle, Stops.spliced(stops, from, to, run, first, end));
        return Arrays.copyOfRange(stops, from, to);
    }

    /** Takes a short run out of a route, or all of it, and hands its bookings to whoever can use them. */
    private boolean scatter(int vehicle, int booking, boolean all) {
        int[] stops = roster.stops(vehicle);
        int from = all ? 0 : Stops.position(stops, booking);
        int to = all ? stops.length : Math.min(stops.length, from + 1 + random.nextInt(LONGEST_RUN));
        roster.draft(vehicle, Stops.without(stops, from, to));
        boolean drop = random.nextInt(4) == 0;
        for (int k = from; k < to && !drop; k++) {
            rehouse(stops[k], vehicle);
        }
        return true;
    }

    /** Schedules two routes afresh, so that the first gets the first pick of the plugs. */
    private boolean swapTurns(int first, int second) {
        roster.draft(first, roster.stops(first));
        roster.draft(second, roster.stops(second));
        return true;
    }

    private void rehouse(int booking, int barred) {
        int best = Roster.NOBODY;
        double least = roster.penalties.of(booking);
        int[] near = neighbours.of(booking);
        boolean few = roster.vehicles() <= near.length;
        for (int k = 0; k < (few ? roster.vehicles() : near.length); k++) {
            int vehicle = few ? k : roster.vehicleOf(near[k]);
            double rise = vehicle == Roster.NOBODY || vehicle == barred
                    ? least
                    : Builder.insertionCost(roster, vehicle, booking);
            if (rise < least && random.nextInt(16) > 0) {
                least = rise;
                best = vehicle;
            }
        }
        if (best != Roster.NOBODY) {
            roster.draft(best, Stops.with(roster.stops(best), booking));
        }
    }

    private boolean joins(Crew crew, int from, int to) {
        return roster.estimate.arc(crew, from, to) < Double.POSITIVE_INFINITY;
    }
}
