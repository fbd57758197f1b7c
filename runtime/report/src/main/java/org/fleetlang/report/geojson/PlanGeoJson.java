package org.fleetlang.report.geojson;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.fleetlang.model.DistanceUnit;
import org.fleetlang.model.Place;
import org.fleetlang.model.Position;
import org.fleetlang.model.Problem;
import org.fleetlang.model.plan.Activity;
import org.fleetlang.model.text.Words;
import org.fleetlang.report.digest.Day;
import org.fleetlang.report.digest.Digest;
import org.fleetlang.report.digest.Sites;
import org.fleetlang.report.digest.Step;

/** A plan as GeoJSON (RFC 7946): a line for each vehicle, and a point for each place that matters and for each stop. */
public final class PlanGeoJson {
    private final Digest digest;
    private final Map<String, Position.Geo> positions = new HashMap<>();
    private final ObjectNode collection = JsonNodeFactory.instance.objectNode().put("type", "FeatureCollection");
    private final ArrayNode features = collection.putArray("features");

    private PlanGeoJson(Digest digest) {
        this.digest = digest;
        for (Place place : digest.problem().places()) {
            if (place.position() instanceof Position.Geo geo) {
                positions.put(place.name(), geo);
            }
        }
    }

    /** Whether the problem's places have latitudes and longitudes. */
    public static boolean suits(Problem problem) {
        return problem.places().stream().anyMatch(place -> place.position() instanceof Position.Geo);
    }

    public static String of(Digest digest) {
        PlanGeoJson map = new PlanGeoJson(digest);
        digest.days().forEach(map::addRoute);
        map.addPlaces();
        digest.days().forEach(map::addStops);
        return map.collection + "\n";
    }

    private void addRoute(Day day) {
        List<String> way = new ArrayList<>(List.of(day.fleet().home()));
        day.steps().stream()
                .filter(step -> step.activity() instanceof Activity.Drive)
                .forEach(step -> way.add(step.to()));
        List<Position.Geo> line =
                way.stream().map(positions::get).filter(Objects::nonNull).toList();
        if (line.size() < 2) {
            return;
        }
        DistanceUnit unit = digest.problem().distanceUnit();
        addFeature("route", lineOf(line))
                .put("vehicle", day.id())
                .put("fleet", day.fleet().name())
                .put("start", Words.clock(day.start()))
                .put("end", Words.clock(day.end()))
                .put("distance_" + unit.symbol(), rounded(unit.fromKm(day.km())))
                .put("charged_kwh", rounded(day.chargedKwh()));
    }

    private void addPlaces() {
        Sites sites = Sites.of(digest);
        for (Place place : digest.problem().places()) {
            if (place.position() instanceof Position.Geo geo && sites.contains(place.name())) {
                addFeature(place.chargers().isEmpty() ? "place" : "station", pointOf(geo))
                        .put("name", place.name())
                        .put("home", sites.homes().contains(place.name()))
                        .put("unserved", sites.unserved().contains(place.name()));
            }
        }
    }

    private void addStops(Day day) {
        for (Step step : day.steps()) {
            Position.Geo geo = positions.get(step.to());
            if (geo == null || step.activity().idle() || step.activity() instanceof Activity.Drive) {
                continue;
            }
            ObjectNode stop = addFeature(step.type(), pointOf(geo))
                    .put("name", step.to())
                    .put("vehicle", day.id())
                    .put("start", Words.clock(step.start()))
                    .put("end", Words.clock(step.end()));
            if (step.activity() instanceof Activity.Charge charge) {
                stop.put("charged_kwh", rounded(charge.kwh()));
            } else {
                stop.put("job", step.job());
            }
        }
    }

    /** Returns its properties. */
    private ObjectNode addFeature(String kind, ObjectNode geometry) {
        ObjectNode feature = features.addObject().put("type", "Feature");
        feature.set("geometry", geometry);
        return feature.putObject("properties").put("kind", kind);
    }

    private ObjectNode pointOf(Position.Geo geo) {
        ObjectNode point = collection.objectNode().put("type", "Point");
        point.putArray("coordinates").add(geo.lon()).add(geo.lat());
        return point;
    }

    /** A line that crosses the 180th meridian is cut there, or maps would draw it around the world. */
    private ObjectNode lineOf(List<Position.Geo> line) {
        ArrayNode parts = collection.arrayNode();
        ArrayNode part = parts.addArray();
        Position.Geo last = line.get(0);
        for (Position.Geo next : line) {
            if (Math.abs(next.lon() - last.lon()) > 180) {
                double edge = Math.copySign(180, last.lon());
                double span = next.lon() + 2 * edge - last.lon();
                double lat = last.lat() + (span == 0 ? 0 : (next.lat() - last.lat()) * (edge - last.lon()) / span);
                part.addArray().add(edge).add(lat);
                part = parts.addArray();
                part.addArray().add(-edge).add(lat);
            }
            part.addArray().add(next.lon()).add(next.lat());
            last = next;
        }
        ObjectNode geometry = collection.objectNode().put("type", parts.size() == 1 ? "LineString" : "MultiLineString");
        return geometry.set("coordinates", parts.size() == 1 ? part : parts);
    }

    private static double rounded(double value) {
        return Math.rint(value * 1000) / 1000;
    }
}
