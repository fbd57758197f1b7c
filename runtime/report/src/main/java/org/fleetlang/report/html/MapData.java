package org.fleetlang.report.html;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.fleetlang.model.DistanceUnit;
import org.fleetlang.model.Place;
import org.fleetlang.model.Position;
import org.fleetlang.model.Position.Plane;
import org.fleetlang.model.Problem;
import org.fleetlang.model.Road;
import org.fleetlang.report.digest.Digest;
import org.fleetlang.report.digest.Sites;

/** The places and roads that the page shows, and where. A corridor's stops lie at their mileposts. */
final class MapData {
    /** With more places than this, those that the plan never touches would only hide the rest. */
    private static final int MOST_BYSTANDERS = 3000;

    private static final double KM_PER_DEGREE = 111.195;

    private final Digest digest;
    private final Problem problem;
    private final Sites sites;
    private final Map<String, Plane> points = new LinkedHashMap<>();
    private final Map<String, Integer> indexes = new HashMap<>();
    private final boolean toScale;

    MapData(Digest digest) {
        this.digest = digest;
        problem = digest.problem();
        sites = Sites.of(digest);
        List<Place> wanted = wanted();
        toScale = wanted.stream().allMatch(place -> place.position() != null);
        if (!problem.travel().route().isEmpty()) {
            problem.travel().route().forEach(stop -> points.put(stop.place(), new Plane(stop.km(), 0)));
        } else if (toScale && !wanted.isEmpty()) {
            project(wanted);
        } else if (!digest.days().isEmpty()) {
            points.putAll(Sketch.of(problem, wanted.stream().map(Place::name).toList()));
        }
        points.keySet().forEach(name -> indexes.put(name, indexes.size()));
    }

    boolean toScale() {
        return toScale;
    }

    /** The index of a place in the page's data, or -1. */
    int index(String place) {
        return indexes.getOrDefault(place, -1);
    }

    void addTo(ObjectNode root) {
        root.put("toScale", toScale);
        Map<String, String> roles = new HashMap<>();
        digest.stations()
                .forEach(station -> roles.put(station.place().name(), station.charges() > 0 ? "station" : "idle"));
        sites.homes().forEach(home -> roles.put(home, "home"));
        DistanceUnit unit = problem.distanceUnit();
        ArrayNode places = root.putArray("places");
        points.forEach((name, point) -> places.addObject()
                .put("name", name)
                .put("x", (float) unit.fromKm(point.xKm()))
                .put("y", (float) unit.fromKm(point.yKm()))
                .put("role", roles.getOrDefault(name, "place"))
                .put("unserved", sites.unserved().contains(name)));
        ArrayNode roads = root.putArray("roads");
        for (Road road : problem.travel().roads()) {
            if (index(road.from()) >= 0 && index(road.to()) >= 0) {
                roads.addArray().add(index(road.from())).add(index(road.to()));
            }
        }
    }

    /** The places that the map must hold: those of the plan, and a road network of modest size. */
    private List<Place> wanted() {
        Set<String> onRoads = new HashSet<>();
        if (problem.places().size() <= MOST_BYSTANDERS) {
            problem.travel().roads().forEach(road -> onRoads.addAll(List.of(road.from(), road.to())));
        }
        return problem.places().stream()
                .filter(place -> sites.contains(place.name()) || onRoads.contains(place.name()))
                .toList();
    }

    /** Places the wanted places, and the others that lie among them. */
    private void project(List<Place> wanted) {
        Position origin = Objects.requireNonNull(wanted.get(0).position());
        wanted.forEach(place -> points.put(place.name(), flat(Objects.requireNonNull(place.position()), origin)));
        DoubleSummaryStatistics across =
                points.values().stream().mapToDouble(Plane::xKm).summaryStatistics();
        DoubleSummaryStatistics along =
                points.values().stream().mapToDouble(Plane::yKm).summaryStatistics();
        int room = points.size() + MOST_BYSTANDERS;
        for (Place place : problem.places()) {
            Plane point = place.position() == null ? null : flat(place.position(), origin);
            if (point != null && points.size() < room && near(across, point.xKm()) && near(along, point.yKm())) {
                points.putIfAbsent(place.name(), point);
            }
        }
    }

    private static boolean near(DoubleSummaryStatistics range, double value) {
        double margin = 0.1 * (range.getMax() - range.getMin());
        return value >= range.getMin() - margin && value <= range.getMax() + margin;
    }

    private static Plane flat(Position position, Position origin) {
        if (position instanceof Position.Geo geo && origin instanceof Position.Geo centre) {
            double east = Math.IEEEremainder(geo.lon() - centre.lon(), 360) * Math.cos(Math.toRadians(centre.lat()));
            return new Plane(east * KM_PER_DEGREE, (geo.lat() - centre.lat()) * KM_PER_DEGREE);
        }
        return (Plane) position;
    }
}
