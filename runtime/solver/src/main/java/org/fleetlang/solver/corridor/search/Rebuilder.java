package org.fleetlang.solver.corridor.search;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.fleetlang.solver.corridor.trip.Mission;
import org.fleetlang.solver.corridor.trip.Sketch;
import org.fleetlang.solver.corridor.trip.Trip;

/** Routes trucks into a schedule, and then settles the platoons that this has made and broken. */
final class Rebuilder {
    /** Each truck that is routed again is this much more loyal than the last, so that the chain of repairs ends. */
    private static final double LOYALTY_GROWTH = 2;

    private static final double MOST_LOYALTY = 1000;

    private final Schedule schedule;
    private final Router router;
    private final double[] hopes;
    private int repairs;

    private interface Remedy {
        /** Returns whether to go on. */
        boolean apply(int truck, int stop);
    }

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
     * Looks at every group that the journal's changes touched. A truck that has lost its partner is routed again from some
     * stop on; one that has won a partner drafts and charges less.
     *
     * @param patience how many trucks may be routed again; any further ones are left with no trip
     * @param hopeless whether to give up, which leaves the schedule fit only to be rolled back
     */
    boolean settle(Style style, int fromStop, int patience, BooleanSupplier hopeless) {
        repairs = 0;
        boolean settled = forMisfits(true, (truck, stop) -> {
            if (hopeless.getAsBoolean()) {
                return false;
            }
            if (repairs++ < patience) {
                schedule.put(truck, schedule.trip(truck).until(Math.min(fromStop, stop - 2)));
                route(
                        truck,
                        style.withLoyalty(
                                style.loyalty() * Math.min(MOST_LOYALTY, StrictMath.pow(LOYALTY_GROWTH, repairs))),
                        List.of());
            } else {
                schedule.clear(truck);
            }
            return true;
        });
        return settled && forMisfits(false, this::draft);
    }

    private boolean forMisfits(boolean drafting, Remedy remedy) {
        for (int entry = 0; entry < schedule.journal().size() && schedule.corridor.hasPlatoons(); entry++) {
            Trip before = schedule.journal().get(entry).before();
            Trip after = schedule.journal().get(entry).after();
            for (int stop = before.mission().first; stop < before.mission().last; stop++) {
                boolean inBoth = before.drivesFrom(stop) && after.drivesFrom(stop);
                boolean moved = !inBoth || !before.drive(stop).leavesWith(after.drive(stop));
                if (moved
                        && !(forMisfits(before, stop, drafting, remedy) && forMisfits(after, stop, drafting, remedy))) {
                    return false;
                }
            }
        }
        return true;
    }

    private boolean forMisfits(Trip trip, int stop, boolean drafting, Remedy remedy) {
        for (int truck = misfit(trip, stop, drafting); truck >= 0; truck = misfit(trip, stop, drafting)) {
            if (!remedy.apply(truck, stop)) {
                return false;
            }
        }
        return true;
    }

    /** In the group that a trip leaves a stop with: a truck that drafts but cannot, or that could but does not; else -1. */
    private int misfit(Trip trip, int stop, boolean drafting) {
        if (!trip.drivesFrom(stop)) {
            return -1;
        }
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

    private boolean draft(int truck, int stop) {
        Trip trip = schedule.trip(truck);
        Sketch sketch = Sketch.of(trip, trip.end().stop);
        sketch.draft(stop);
        schedule.put(truck, Objects.requireNonNull(sketch.buildThrifty(), "using less energy breaks no rule"));
        return true;
    }
}
