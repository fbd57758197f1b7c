package org.fleetlang.solver.corridor.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.function.IntPredicate;
import org.fleetlang.solver.corridor.trip.Bank;
import org.fleetlang.solver.corridor.trip.Corridor;
import org.fleetlang.solver.corridor.trip.Session;
import org.fleetlang.solver.corridor.trip.Timetable;
import org.fleetlang.solver.corridor.trip.Trip;
import org.fleetlang.solver.mip.Backend;
import org.fleetlang.solver.mip.Program;
import org.fleetlang.solver.mip.Solution;
import org.fleetlang.solver.mip.SolveLimits;

/** With the platoons and the order on the plugs as they are, the best times and amounts of some trucks are a linear program. */
final class Polish {
    private final Timetable timetable;
    private final Corridor corridor;
    private final Shifts shifts;
    private final Map<Integer, TripShifts> moving = new LinkedHashMap<>();
    private final List<Booking> bookings = new ArrayList<>();

    private record Booking(Session session, Shifts.Time start, Shifts.Time end) {}

    private record Group(int stop, double depart, double kmh) {}

    private Polish(Timetable timetable, Program program, IntPredicate free) {
        this.timetable = timetable;
        corridor = timetable.corridor();
        shifts = new Shifts(program);
        Map<Group, Shifts.Time> groups = new HashMap<>();
        corridor.pastSessions().forEach(this::bookFixed);
        for (int truck = 0; truck < timetable.trips().size(); truck++) {
            if (!free.test(truck)) {
                pin(timetable.trips().get(truck), groups);
            }
        }
        for (int truck = 0; truck < timetable.trips().size(); truck++) {
            Trip trip = timetable.trips().get(truck);
            if (free.test(truck) && trip.complete()) {
                TripShifts shifted = new TripShifts(trip, shifts, stop -> departure(trip, stop, groups));
                moving.put(truck, shifted);
                shifted.charges()
                        .forEach(charge -> bookings.add(new Booking(charge.session(), charge.start(), charge.end())));
            }
        }
        bookings.sort(Comparator.comparingDouble(booking -> booking.session().start()));
        keepOrders();
    }

    /** The changes to the chosen trucks; none if the program was not solved. */
    static List<Schedule.Change> changes(Timetable timetable, IntPredicate free, Backend backend, SolveLimits limits) {
        try (Program program = backend.lp()) {
            Polish polish = new Polish(timetable, program, free);
            Solution solution = program.solve(limits);
            return solution.found() ? polish.read(solution) : List.of();
        }
    }

    private List<Schedule.Change> read(Solution solution) {
        List<Schedule.Change> changes = new ArrayList<>();
        for (Map.Entry<Integer, TripShifts> entry : moving.entrySet()) {
            Trip trip = entry.getValue().read(solution);
            if (trip == null) {
                return List.of();
            }
            changes.add(new Schedule.Change(entry.getKey(), timetable.trips().get(entry.getKey()), trip));
        }
        return changes;
    }

    private void pin(Trip trip, Map<Group, Shifts.Time> groups) {
        trip.sessions().forEach(this::bookFixed);
        for (int stop = trip.mission().first; stop < trip.end().stop; stop++) {
            Trip.Drive drive = trip.drive(stop);
            if (drive.drafting()) {
                groups.put(new Group(stop, drive.depart(), drive.kmh()), Shifts.fixed(drive.depart()));
            }
        }
    }

    private Shifts.Time departure(Trip trip, int stop, Map<Group, Shifts.Time> groups) {
        Trip.Drive drive = trip.drive(stop);
        return drive.drafting()
                ? groups.computeIfAbsent(
                        new Group(stop, drive.depart(), drive.kmh()), group -> shifts.time(drive.depart()))
                : shifts.time(drive.depart());
    }

    private void bookFixed(Session session) {
        bookings.add(new Booking(session, Shifts.fixed(session.start()), Shifts.fixed(session.end())));
    }

    private void keepOrders() {
        for (Bank bank : corridor.banks()) {
            if (bank.scarce() && !bank.hasGridCap()) {
                keepPlugOrder(
                        bank,
                        bookings.stream()
                                .filter(booking ->
                                        booking.session().outlet().bank().index() == bank.index())
                                .toList());
            }
        }
        corridor.banks().stream()
                .filter(Bank::hasGridCap)
                .map(Bank::stop)
                .distinct()
                .forEach(stop -> keepApart(bookings.stream()
                        .filter(booking -> booking.session().stop() == stop)
                        .toList()));
    }

    /** Each charge follows the one on the plug that has been free longest, which leaves the most room to move. */
    private void keepPlugOrder(Bank bank, List<Booking> inOrder) {
        PriorityQueue<Booking> onPlugs = new PriorityQueue<>(
                Comparator.comparingDouble(booking -> booking.session().end()));
        for (Booking booking : inOrder) {
            if (onPlugs.size() == bank.plugs()) {
                shifts.before(Objects.requireNonNull(onPlugs.poll()).end(), booking.start());
            }
            onPlugs.add(booking);
        }
    }

    /** Under a grid cap, charges that do not overlap stay apart, so no new set of them ever runs at once. */
    private void keepApart(List<Booking> inOrder) {
        for (int i = 0; i < inOrder.size(); i++) {
            Booking earlier = inOrder.get(i);
            double implied = Double.POSITIVE_INFINITY;
            for (int j = i + 1; j < inOrder.size() && inOrder.get(j).session().start() < implied; j++) {
                Booking later = inOrder.get(j);
                if (later.session().start() >= earlier.session().end() - 2 * Corridor.SLACK_SECONDS) {
                    shifts.before(earlier.end(), later.start());
                    implied = Math.min(implied, later.session().end());
                }
            }
        }
    }
}
