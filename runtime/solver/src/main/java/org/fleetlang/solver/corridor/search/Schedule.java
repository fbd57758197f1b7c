package org.fleetlang.solver.corridor.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.fleetlang.solver.corridor.trip.Corridor;
import org.fleetlang.solver.corridor.trip.Session;
import org.fleetlang.solver.corridor.trip.Timetable;
import org.fleetlang.solver.corridor.trip.Trip;

/** The trips of all trucks while the search changes them, with their bookings and a journal to take changes back. */
final class Schedule {
    final Corridor corridor;
    final Calendar calendar;
    private final Departures[] departures;
    private final Trip[] trips;
    private final List<Change> journal = new ArrayList<>();
    private double cost;
    private int unfinished;

    record Change(int truck, Trip before, Trip after) {}

    Schedule(Corridor corridor) {
        this.corridor = corridor;
        calendar = new Calendar(corridor);
        departures = new Departures[corridor.stops()];
        Arrays.setAll(departures, stop -> new Departures());
        trips = corridor.trucks().stream()
                .map(truck -> Trip.empty(truck.mission()))
                .toArray(Trip[]::new);
        unfinished = trips.length;
    }

    Schedule(Timetable timetable) {
        this(timetable.corridor());
        for (int truck = 0; truck < trips.length; truck++) {
            exchange(truck, timetable.trips().get(truck));
        }
    }

    int trucks() {
        return trips.length;
    }

    Trip trip(int truck) {
        return trips[truck];
    }

    Departures departures(int stop) {
        return departures[stop];
    }

    double cost() {
        return cost;
    }

    int unfinished() {
        return unfinished;
    }

    Timetable snapshot() {
        return new Timetable(corridor, List.of(trips));
    }

    void put(int truck, Trip trip) {
        journal.add(new Change(truck, trips[truck], trip));
        exchange(truck, trip);
    }

    void clear(int truck) {
        put(truck, Trip.empty(trips[truck].mission()));
    }

    /** The changes since the last commit, in order. */
    List<Change> journal() {
        return journal;
    }

    /** Keeps the changes, and returns them with one entry for each truck that has really changed. */
    List<Change> commit() {
        List<Change> net = new ArrayList<>();
        BitSet seen = new BitSet();
        for (Change change : journal) {
            if (!seen.get(change.truck())) {
                seen.set(change.truck());
                Trip after = trips[change.truck()];
                if (after.sameAs(change.before())) {
                    exchange(change.truck(), change.before());
                } else {
                    net.add(new Change(change.truck(), change.before(), after));
                }
            }
        }
        journal.clear();
        return net;
    }

    void rollBack() {
        undo(journal);
        journal.clear();
    }

    void undo(List<Change> changes) {
        for (int i = changes.size() - 1; i >= 0; i--) {
            exchange(changes.get(i).truck(), changes.get(i).before());
        }
    }

    /** Makes changes that were found on another copy, unless they clash with what has happened here since. */
    boolean adopt(List<Change> changes) {
        if (changes.stream().anyMatch(change -> !trips[change.truck()].equals(change.before()))) {
            return false;
        }
        changes.forEach(change -> clear(change.truck()));
        boolean fits = true;
        for (Change change : changes) {
            fits &= fits(change.after());
            put(change.truck(), change.after());
        }
        if (fits && changes.stream().allMatch(change -> partnered(change.before()) && partnered(change.after()))) {
            journal.clear();
            return true;
        }
        rollBack();
        return false;
    }

    /** Whether the plugs and the power for a trip that is not booked are free. */
    boolean fits(Trip trip) {
        return trip.sessions().stream().allMatch(calendar::fits);
    }

    /** How many more of a group could draft than do; below zero if some draft with no partner. */
    int spareSeats(int stop, int from, int until) {
        return corridor.drafters(until - from) - drafting(stop, from, until);
    }

    private int drafting(int stop, int from, int until) {
        int count = 0;
        for (int position = from; position < until; position++) {
            count += drafts(stop, position) ? 1 : 0;
        }
        return count;
    }

    boolean drafts(int stop, int position) {
        return trips[departures[stop].truck(position)].drive(stop).drafting();
    }

    private boolean partnered(Trip trip) {
        for (int stop = trip.mission().first; stop < trip.end().stop; stop++) {
            Trip.Drive drive = trip.drive(stop);
            int from = departures[stop].groupStart(drive.depart(), drive.kmh());
            int drafting = drafting(stop, from, departures[stop].groupEnd(from, drive.depart(), drive.kmh()));
            if (corridor.drafters(drafting) != drafting) {
                return false;
            }
        }
        return true;
    }

    private void exchange(int truck, Trip trip) {
        Trip old = trips[truck];
        exchangeSessions(old.sessions(), trip.sessions());
        for (int stop = trip.mission().first; stop < Math.max(old.end().stop, trip.end().stop); stop++) {
            if (old.drivesFrom(stop) && trip.drivesFrom(stop) && old.drive(stop).leavesWith(trip.drive(stop))) {
                continue;
            }
            if (old.drivesFrom(stop)) {
                departures[stop].remove(
                        old.drive(stop).depart(), old.drive(stop).kmh(), truck);
            }
            if (trip.drivesFrom(stop)) {
                departures[stop].add(trip.drive(stop).depart(), trip.drive(stop).kmh(), truck);
            }
        }
        cost += trip.cost() - old.cost();
        unfinished += (old.complete() ? 1 : 0) - (trip.complete() ? 1 : 0);
        trips[truck] = trip;
    }

    private void exchangeSessions(List<Session> old, List<Session> fresh) {
        int same = 0;
        while (same < Math.min(old.size(), fresh.size()) && old.get(same).equals(fresh.get(same))) {
            same++;
        }
        for (int i = same; i < old.size(); i++) {
            calendar.book(old.get(i), -1);
        }
        for (int i = same; i < fresh.size(); i++) {
            calendar.book(fresh.get(i), 1);
        }
    }
}
