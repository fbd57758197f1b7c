package org.fleetlang.solver.bookings.roster;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fleetlang.model.plan.Activity;
import org.fleetlang.model.plan.VehicleDay;
import org.fleetlang.solver.bookings.instance.Crew;
import org.fleetlang.solver.bookings.instance.Instance;
import org.fleetlang.solver.bookings.route.Route;
import org.fleetlang.solver.bookings.route.Stops;
import org.fleetlang.solver.bookings.route.Timetable;
import org.jspecify.annotations.Nullable;

/** Converts between rosters and the days of a plan. */
public final class Days {
    private record Claim(int duty, String id, long shared) {}

    private final Roster roster;
    private final List<VehicleDay> earlier;
    /** Who had each booking in the earlier plan. */
    private final Map<String, String> earlierVehicle = new HashMap<>();

    Days(Roster roster, List<VehicleDay> earlier) {
        this.roster = roster;
        this.earlier = earlier;
        earlier.forEach(day -> jobs(day).forEach(job -> earlierVehicle.put(job, day.id())));
    }

    /** The routes of some days, as far as their vehicles and bookings are still there. */
    public static List<Route> routesOf(Instance instance, List<VehicleDay> days) {
        Map<String, Integer> numbers = new HashMap<>();
        instance.bookings.forEach(booking -> numbers.put(booking.name(), numbers.size()));
        Map<String, Crew> crews = new HashMap<>();
        instance.crews.forEach(crew -> crew.ids.forEach(id -> crews.put(id, crew)));
        List<Route> routes = new ArrayList<>();
        for (VehicleDay day : days) {
            Crew crew = crews.remove(day.id());
            if (crew != null) {
                routes.add(new Route(
                        crew,
                        jobs(day)
                                .map(numbers::remove)
                                .filter(Objects::nonNull)
                                .mapToInt(Integer::intValue)
                                .sorted()
                                .toArray()));
            }
        }
        return routes;
    }

    /** Null if a vehicle that is under way cannot finish. */
    @Nullable
    List<VehicleDay> of(Roster.Snapshot snapshot) {
        List<VehicleDay> days = new ArrayList<>();
        for (Crew crew : roster.instance.crews) {
            List<Roster.Duty> duties =
                    snapshot.duties().subList(crew.firstVehicle, crew.firstVehicle + crew.size).stream()
                            .filter(duty -> crew.begun() || duty.route().stops.length > 0)
                            .sorted(Comparator.comparingInt(duty -> Stops.at(duty.route().stops, 0)))
                            .toList();
            Map<Integer, String> ids = ids(crew, duties);
            for (int k = 0; k < duties.size(); k++) {
                Timetable timetable = roster.timetable(duties.get(k));
                if (timetable == null) {
                    return null;
                }
                List<Activity> activities = new ArrayList<>(crew.done);
                activities.addAll(timetable.activities());
                days.add(new VehicleDay(Objects.requireNonNull(ids.get(k)), crew.fleet.fleet.name(), activities));
            }
        }
        days.sort(Comparator.comparing(VehicleDay::fleet)
                .thenComparingInt(day -> day.id().length())
                .thenComparing(VehicleDay::id));
        return days;
    }

    /** Alike vehicles go to the routes that hold most of their earlier bookings. */
    private Map<Integer, String> ids(Crew crew, List<Roster.Duty> duties) {
        List<Claim> claims = new ArrayList<>();
        for (int k = 0; k < duties.size() && !earlier.isEmpty(); k++) {
            int duty = k;
            Arrays.stream(duties.get(k).route().stops)
                    .mapToObj(stop -> earlierVehicle.getOrDefault(
                            roster.instance.bookings.get(stop).name(), ""))
                    .collect(Collectors.groupingBy(id -> id, TreeMap::new, Collectors.counting()))
                    .forEach((id, shared) -> claims.add(new Claim(duty, id, shared)));
        }
        claims.sort(Comparator.comparingLong(Claim::shared).reversed());
        Set<String> free = new LinkedHashSet<>(crew.ids);
        Map<Integer, String> ids = new HashMap<>();
        for (Claim claim : claims) {
            if (!ids.containsKey(claim.duty()) && free.remove(claim.id())) {
                ids.put(claim.duty(), claim.id());
            }
        }
        Iterator<String> rest = free.iterator();
        for (int k = 0; k < duties.size(); k++) {
            ids.computeIfAbsent(k, duty -> rest.next());
        }
        return ids;
    }

    private static Stream<String> jobs(VehicleDay day) {
        return day.activities().stream()
                .flatMap(activity ->
                        activity instanceof Activity.Pickup pickup ? Stream.of(pickup.job()) : Stream.empty());
    }
}
