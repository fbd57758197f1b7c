package org.fleetlang.model;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Checks that the names in a problem are unique and lead somewhere, and that its counts are within the limits. */
final class References {
    private final Set<String> placeNames = new HashSet<>();
    private final Set<String> fleetNames = new HashSet<>();
    private final Set<String> jobNames = new HashSet<>();
    private final Map<String, Integer> stops = new HashMap<>();

    References(List<Place> places, List<Fleet> fleets, Travel travel) {
        withinLimit(places.size(), Limits.PLACES, "places");
        withinLimit(fleets.stream().mapToLong(Fleet::count).sum(), Limits.VEHICLES, "vehicles");
        places.forEach(place -> unique(placeNames, "place", place.name()));
        Require.that(
                places.stream()
                                .map(Place::position)
                                .filter(Objects::nonNull)
                                .map(Object::getClass)
                                .distinct()
                                .count()
                        < 2,
                "places mix plane and geo positions");
        for (Milepost stop : travel.route()) {
            place(stop.place(), "the route");
            Require.that(stops.put(stop.place(), stops.size()) == null, "the route passes " + stop.place() + " twice");
        }
        for (Road road : travel.roads()) {
            place(road.from(), "a road");
            place(road.to(), "a road");
        }
        fleets.forEach(this::fleet);
    }

    void check(List<Load> loads, List<Order> orders, List<Booking> bookings, Disruptions disruptions) {
        withinLimit(
                loads.stream().mapToLong(Load::containers).sum() + orders.size() + bookings.size(),
                Limits.JOBS,
                "jobs");
        for (Load load : loads) {
            unique(jobNames, "load", load.name());
            place(load.from(), load.name());
            place(load.to(), load.name());
            Require.that(
                    load.by() == null || fleetNames.contains(load.by()),
                    load.name() + " names the unknown fleet " + load.by());
        }
        for (Order order : orders) {
            unique(jobNames, "order", order.name());
            Stream.of(order.pickup(), order.deliver())
                    .filter(Objects::nonNull)
                    .forEach(stop -> place(stop.place(), order.name()));
        }
        for (Booking booking : bookings) {
            unique(jobNames, "booking", booking.name());
            place(booking.place(), booking.name());
        }
        for (Incident incident : disruptions.incidents()) {
            place(incident.from(), "an incident");
            place(incident.to(), "an incident");
        }
        disruptions.closures().forEach(closure -> place(closure.station(), "a closure"));
    }

    private void fleet(Fleet fleet) {
        String owner = "fleet " + fleet.name();
        unique(fleetNames, "fleet", fleet.name());
        place(fleet.home(), owner);
        place(fleet.finish(), owner);
        if (!stops.isEmpty()) {
            Require.that(
                    stop(fleet.home(), owner) < stop(fleet.finish(), owner),
                    owner + " must finish further along the route than it starts");
        }
        for (RestRule rule : fleet.rests()) {
            if (rule instanceof RestRule.Between between) {
                Require.that(
                        stop(between.first(), owner) <= stop(between.last(), owner),
                        owner + " names the stops of a rest in the wrong order");
            }
        }
    }

    private int stop(String name, String owner) {
        int index = stops.getOrDefault(name, -1);
        Require.that(index >= 0, owner + " names " + name + ", which is no stop of the route");
        return index;
    }

    private void place(String name, String owner) {
        if (!placeNames.contains(name)) {
            throw new IllegalArgumentException(owner + " names the unknown place " + name);
        }
    }

    private static void unique(Set<String> seen, String kind, String name) {
        if (!seen.add(name)) {
            throw new IllegalArgumentException("more than one " + kind + " is named " + name);
        }
    }

    private static void withinLimit(long count, int limit, String what) {
        Require.that(count <= limit, count + " " + what + " are more than the limit of " + limit + " " + what);
    }
}
