package org.fleetlang.solver.corridor.search;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.fleetlang.solver.corridor.trip.Corridor;
import org.fleetlang.solver.corridor.trip.Mission;
import org.fleetlang.solver.corridor.trip.Sketch;
import org.fleetlang.solver.corridor.trip.Trip;

/** Routes trucks into a schedule, and then settles the platoons that this has made and broken. */
final class Rebuilder {
    /** Each truck that is routed again is this much more loyal than the last, so that the chain of repairs ends. */
    private static final double LOYALTY_GROWTH = 2;

    private final Schedule schedule;
    private final Router router;
    private final double[] hopes;

    Rebuilder(Schedule schedule, SplittableRandom random) {
        this.schedule = schedule;
        router = new Router(schedule, random);
        hopes = new double[schedule.corridor.stops()];
    }

    /**
     * Completes one truck's trip, or leaves it with none.
     *
     * @param followers trucks still to be routed, in whose company it may draft already
     */
    boolean route(int truck, Style style, List<Integer> followers) {
        Arrays.fill(hopes, Double.POSITIVE_INFINITY);
        Trip begun = schedule.trip(truck);
        if (schedule.corridor.hasPlatoons()) {
            followers.forEach(follower -> hopeFor(schedule.trip(follower), begun.mission()));
        }
        Trip trip = router.complete(begun, style, hopes);
        schedule.put(truck, trip == null ? Trip.empty(begun.mission()) : trip);
        return trip != null;
    }

    private void hopeFor(Trip follower, Mission leader) {
        Mission mission = follower.mission();
        for (int stop = follower.end().stop; stop < mission.last && mission.kmh >= leader.kmh; stop++) {
            hopes[stop] = Math.min(
                    hopes[stop],
                    follower.end().ready + (mission.secondsToGo(follower.end().stop) - mission.secondsToGo(stop)));
        }
    }

    /**
     * Looks at every group that the journal's changes touched. A truck that has won a partner drafts and charges less; one
     * that has lost its partner is routed again from some stop on.
     *
     * @param patience how many trucks may be routed again before it gives up
     */
    boolean settle(Style style, int fromStop, int patience) {
        if (!schedule.corridor.hasPlatoons()) {
            return true;
        }
        int left = patience;
        double loyalty = style.loyalty();
        for (int entry = 0; entry < schedule.journal().size(); entry++) {
            Schedule.Change change = schedule.journal().get(entry);
            for (Trip trip : List.of(change.before(), change.after())) {
                for (int stop = trip.mission().first; stop < trip.end().stop; stop++) {
                    for (int stranded = stranded(trip, stop); stranded >= 0; stranded = stranded(trip, stop)) {
                        if (left-- == 0) {
                            return false;
                        }
                        loyalty = Math.min(loyalty * LOYALTY_GROWTH, 1000);
                        schedule.put(stranded, schedule.trip(stranded).until(Math.min(fromStop, stop - 2)));
                        route(stranded, style.withLoyalty(loyalty), List.of());
                    }
                }
            }
        }
        seatNewPartners();
        return true;
    }

    /** Takes out every truck that drafts with no partner, and those that this leaves alone. */
    void dropStranded() {
        for (int entry = 0; entry < schedule.journal().size(); entry++) {
            Schedule.Change change = schedule.journal().get(entry);
            for (Trip trip : List.of(change.before(), change.after())) {
                for (int stop = trip.mission().first; stop < trip.end().stop; stop++) {
                    for (int stranded = stranded(trip, stop); stranded >= 0; stranded = stranded(trip, stop)) {
                        schedule.clear(stranded);
                    }
                }
            }
        }
    }

    /** A truck that drafts with no partner in the group that a trip leaves a stop with, or -1. */
    private int stranded(Trip trip, int stop) {
        return misfit(trip, stop, true);
    }

    private int misfit(Trip trip, int stop, boolean drafting) {
        Trip.Drive drive = trip.drive(stop);
        Departures departures = schedule.departures(stop);
        int from = departures.groupStart(drive.depart(), drive.kmh());
        int until = departures.groupEnd(from, drive.depart(), drive.kmh());
        int spare = schedule.spareSeats(stop, from, until);
        for (int position = from; position < until && (drafting ? spare < 0 : spare > 0); position++) {
            if (schedule.drafts(stop, position) == drafting) {
                return departures.truck(position);
            }
        }
        return -1;
    }

    private void seatNewPartners() {
        for (int entry = 0, entries = schedule.journal().size(); entry < entries; entry++) {
            Schedule.Change change = schedule.journal().get(entry);
            Trip trip = change.after();
            for (int stop = trip.mission().first;
                    stop < trip.end().stop && trip.equals(schedule.trip(change.truck()));
                    stop++) {
                int truck = misfit(trip, stop, false);
                if (truck >= 0) {
                    draft(truck, stop);
                    trip = schedule.trip(change.truck());
                }
            }
        }
    }

    private void draft(int truck, int stop) {
        Trip trip = schedule.trip(truck);
        Sketch sketch = Sketch.of(trip, trip.end().stop);
        sketch.draft(stop);
        Trip drafting = sketch.buildThrifty();
        if (drafting != null && drafting.cost() <= trip.cost() + Corridor.NUDGE) {
            schedule.put(truck, drafting);
        }
    }
}
