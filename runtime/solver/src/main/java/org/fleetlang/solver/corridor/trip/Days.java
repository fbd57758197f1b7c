package org.fleetlang.solver.corridor.trip;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.fleetlang.model.plan.Activity;
import org.fleetlang.model.plan.VehicleDay;
import org.jspecify.annotations.Nullable;

/** Turns a timetable into the days of a plan: splits the trucks that leave together into platoons, and names these. */
final class Days {
    private final Timetable timetable;
    private final Corridor corridor;
    private final List<List<Activity>> activities = new ArrayList<>();
    /** Trucks that stay together keep their platoon's name from leg to leg. */
    private final Map<List<Integer>, String> names = new HashMap<>();

    private final Set<String> pastNames = new HashSet<>();
    private int named;

    private record Group(double depart, double kmh) {}

    Days(Timetable timetable) {
        this.timetable = timetable;
        corridor = timetable.corridor();
        corridor.trucks().forEach(truck -> activities.add(new ArrayList<>(truck.done())));
        Stream.concat(activities.stream(), corridor.finishedDays().stream().map(VehicleDay::activities))
                .flatMap(List::stream)
                .forEach(activity -> {
                    if (activity instanceof Activity.Drive drive && drive.platoon() != null) {
                        pastNames.add(drive.platoon());
                    }
                });
    }

    List<VehicleDay> write() {
        for (int stop = 0; stop < corridor.stops(); stop++) {
            writeStop(stop);
        }
        List<VehicleDay> days = new ArrayList<>(corridor.finishedDays());
        for (int index = 0; index < activities.size(); index++) {
            Truck truck = corridor.trucks().get(index);
            if (trip(index).complete()) {
                days.add(new VehicleDay(truck.id(), truck.mission().fleet.name(), activities.get(index)));
            }
        }
        return days;
    }

    private void writeStop(int stop) {
        Map<Group, List<Integer>> groups = new LinkedHashMap<>();
        for (int truck = 0; truck < activities.size(); truck++) {
            Trip trip = trip(truck);
            if (trip.drivesFrom(stop)) {
                for (Session session : trip.sessions()) {
                    if (session.stop() == stop) {
                        activities.get(truck).add(charge(session));
                    }
                }
                Trip.Drive drive = trip.drive(stop);
                if (drive.drafting()) {
                    groups.computeIfAbsent(new Group(drive.depart(), drive.kmh()), key -> new ArrayList<>())
                            .add(truck);
                } else {
                    drive(List.of(truck), stop, null);
                }
            }
        }
        groups.values().forEach(members -> split(members, stop));
    }

    private void split(List<Integer> members, int stop) {
        members.sort(Comparator.comparingDouble(truck -> trip(truck).mission().kmh));
        int platoons = (members.size() - 1) / corridor.platoonSize() + 1;
        for (int i = 0; i < platoons; i++) {
            List<Integer> platoon =
                    List.copyOf(members.subList(i * members.size() / platoons, (i + 1) * members.size() / platoons));
            drive(platoon, stop, names.computeIfAbsent(platoon, key -> newName()));
        }
    }

    /** Without the slowest of their group, trucks arrive earlier than their trips say, which breaks no rule. */
    private void drive(List<Integer> together, int stop, @Nullable String platoon) {
        Trip slowest = trip(together.get(0));
        double depart = slowest.drive(stop).depart();
        double arrive = depart + slowest.mission().driveSeconds(stop, depart, slowest.mission().kmh);
        together.forEach(truck -> activities
                .get(truck)
                .add(new Activity.Drive(corridor.name(stop), corridor.name(stop + 1), depart, arrive, platoon)));
    }

    private Activity charge(Session session) {
        Outlet outlet = session.outlet();
        return new Activity.Charge(
                corridor.name(session.stop()),
                session.start(),
                session.end(),
                session.toKwh() - session.fromKwh(),
                outlet.bank().charger().name(),
                Double.isFinite(outlet.capKw()) ? Double.valueOf(outlet.capKw()) : null);
    }

    private String newName() {
        do {
            named++;
        } while (pastNames.contains("P" + named));
        return "P" + named;
    }

    private Trip trip(int truck) {
        return timetable.trips().get(truck);
    }
}
