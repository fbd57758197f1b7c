package org.fleetlang.model.physics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fleetlang.model.Curve;
import org.fleetlang.model.Incident;
import org.fleetlang.model.Milepost;
import org.fleetlang.model.Place;
import org.fleetlang.model.Position;
import org.fleetlang.model.Problem;
import org.fleetlang.model.Road;
import org.fleetlang.model.Travel;
import org.fleetlang.model.TravelMatrix;
import org.jspecify.annotations.Nullable;

/** The places of a problem by index, in the order of {@link Problem#places()}, and the links between them. Safe to share between threads. */
public final class Network {
    private static final double EARTH_RADIUS_KM = 6371.0088;

    private final List<Place> places;
    private final Travel travel;
    private final Map<String, Integer> indexes = new HashMap<>();
    private final Map<Long, List<Incident>> incidents = new HashMap<>();
    private final Map<Long, Link> listed = new HashMap<>();
    private final List<List<Link>> outgoing = new ArrayList<>();
    private final int[] matrixRows;

    public Network(Problem problem) {
        places = problem.places();
        travel = problem.travel();
        for (Place place : places) {
            indexes.put(place.name(), indexes.size());
            if (sparse()) {
                outgoing.add(new ArrayList<>());
            }
        }
        problem.disruptions().incidents().forEach(incident -> addIncident(incident));
        List<Milepost> route = travel.route();
        for (int i = 1; i < route.size(); i++) {
            list(
                    route.get(i - 1).place(),
                    route.get(i).place(),
                    route.get(i).km() - route.get(i - 1).km(),
                    null,
                    null);
        }
        for (Road road : route.isEmpty() ? travel.roads() : List.<Road>of()) {
            list(road.from(), road.to(), road.lengthKm(), road.seconds(), road.trafficKmh());
            if (road.twoWay()) {
                list(road.to(), road.from(), road.lengthKm(), road.seconds(), road.trafficKmh());
            }
        }
        matrixRows = new int[places.size()];
        Arrays.fill(matrixRows, -1);
        List<String> rows =
                travel.matrix() == null ? List.of() : travel.matrix().places();
        for (int row = 0; row < rows.size(); row++) {
            if (index(rows.get(row)) >= 0) {
                matrixRows[index(rows.get(row))] = row;
            }
        }
    }

    public int size() {
        return places.size();
    }

    /** The index of a place, or -1. */
    public int index(String name) {
        return indexes.getOrDefault(name, -1);
    }

    public Place place(int index) {
        return places.get(index);
    }

    /** Whether travel follows a route or roads, so that most trips take several drives. */
    public boolean sparse() {
        return !travel.route().isEmpty() || !travel.roads().isEmpty();
    }

    /** Whether the direct link is always both the shortest and the fastest way. */
    public boolean directIsBest() {
        return !sparse() && travel.matrix() == null && incidents.isEmpty();
    }

    /** The direct link, or null where there is none. */
    public @Nullable Link link(int from, int to) {
        if (sparse()) {
            return listed.get(pair(from, to));
        }
        double km = km(from, to);
        TravelMatrix matrix = travel.matrix();
        Double seconds = matrix == null || from == to || !Double.isFinite(km)
                ? null
                : matrix.seconds(matrixRows[from], matrixRows[to]);
        if (!Double.isFinite(km) || (seconds != null && !Double.isFinite(seconds))) {
            return null;
        }
        return new Link(from, to, km, seconds, travel.trafficKmh(), incidentsOn(from, to));
    }

    /** The length of the direct link: 0 from a place to itself, infinity where there is none. */
    public double km(int from, int to) {
        if (from == to) {
            return 0;
        }
        if (sparse()) {
            Link link = listed.get(pair(from, to));
            return link == null ? Double.POSITIVE_INFINITY : link.km();
        }
        if (travel.matrix() != null) {
            return matrixRows[from] < 0 || matrixRows[to] < 0
                    ? Double.POSITIVE_INFINITY
                    : travel.matrix().km(matrixRows[from], matrixRows[to]);
        }
        return straightKm(places.get(from).position(), places.get(to).position()) * travel.detour();
    }

    /** All links to other places. Unless the network is sparse, each call builds them anew. */
    public List<Link> linksFrom(int from) {
        if (sparse()) {
            return Collections.unmodifiableList(outgoing.get(from));
        }
        List<Link> links = new ArrayList<>();
        for (int to = 0; to < size(); to++) {
            Link link = to == from ? null : link(from, to);
            if (link != null) {
                links.add(link);
            }
        }
        return links;
    }

    private void addIncident(Incident incident) {
        int from = index(incident.from());
        int to = index(incident.to());
        incidents.computeIfAbsent(pair(from, to), key -> new ArrayList<>()).add(incident);
        if (incident.twoWay()) {
            incidents.computeIfAbsent(pair(to, from), key -> new ArrayList<>()).add(incident);
        }
    }

    private void list(String fromName, String toName, double km, @Nullable Double seconds, @Nullable Curve traffic) {
        int from = index(fromName);
        int to = index(toName);
        Link link =
                new Link(from, to, km, seconds, traffic == null ? travel.trafficKmh() : traffic, incidentsOn(from, to));
        // A plan names a road by its ends, so of two roads between the same places the later one counts.
        outgoing.get(from).remove(listed.put(pair(from, to), link));
        outgoing.get(from).add(link);
    }

    private List<Incident> incidentsOn(int from, int to) {
        return incidents.isEmpty() ? List.of() : incidents.getOrDefault(pair(from, to), List.of());
    }

    private long pair(int from, int to) {
        return (long) from * places.size() + to;
    }

    private static double straightKm(@Nullable Position from, @Nullable Position to) {
        if (from instanceof Position.Plane a && to instanceof Position.Plane b) {
            double east = a.xKm() - b.xKm();
            double north = a.yKm() - b.yKm();
            return Math.sqrt(east * east + north * north);
        }
        if (from instanceof Position.Geo a && to instanceof Position.Geo b) {
            double north = StrictMath.sin(Math.toRadians(b.lat() - a.lat()) / 2);
            double east = StrictMath.sin(Math.toRadians(b.lon() - a.lon()) / 2);
            double haversine = north * north
                    + StrictMath.cos(Math.toRadians(a.lat())) * StrictMath.cos(Math.toRadians(b.lat())) * east * east;
            return 2 * EARTH_RADIUS_KM * StrictMath.asin(Math.min(1, Math.sqrt(haversine)));
        }
        return Double.POSITIVE_INFINITY;
    }
}
