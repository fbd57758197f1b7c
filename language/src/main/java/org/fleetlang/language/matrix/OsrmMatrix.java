package org.fleetlang.language.matrix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fleetlang.language.matrix.OsrmReply.Waypoint;
import org.fleetlang.language.source.Code;
import org.fleetlang.language.source.Report;
import org.fleetlang.language.tree.Declaration;
import org.fleetlang.language.units.Dimension;
import org.fleetlang.model.text.Words;

/** Matches the rows and columns of an OSRM reply with the model's places: by name, else by position, else by order. */
record OsrmMatrix(Declaration travel, Places places, Report report) {
    private static final double KM_PER_DEGREE = 111.2;
    private static final double FURTHEST_KM = 5;
    private static final double SAME_POINT_KM = 0.02;

    List<Layer> layers(OsrmReply reply) {
        List<double[]> any = reply.metres.isEmpty() ? reply.seconds : reply.metres;
        if (any.isEmpty()) {
            return refuse("has neither \"distances\" nor \"durations\"; save the reply of OSRM's table service");
        }
        int width = any.get(0).length;
        boolean even =
                reply.seconds.isEmpty() || (reply.seconds.size() == any.size() && reply.seconds.get(0).length == width);
        if (!even || !fits(reply.sources, any.size()) || !fits(reply.destinations, width)) {
            return refuse("has tables and waypoints of different sizes; save the reply again");
        }
        int[] rows = match(
                reply.sources.isEmpty() && any.size() == width ? reply.destinations : reply.sources,
                any.size(),
                "sources");
        int[] columns = rows.length == 0
                ? rows
                : match(
                        reply.destinations.isEmpty() && any.size() == width ? reply.sources : reply.destinations,
                        width,
                        "destinations");
        if (columns.length < places.size()) {
            return List.of();
        }
        List<Layer> layers = new ArrayList<>();
        if (!reply.metres.isEmpty()) {
            layers.add(layer(Dimension.DISTANCE, reply.metres, 1000, rows, columns));
        }
        if (!reply.seconds.isEmpty()) {
            layers.add(layer(Dimension.DURATION, reply.seconds, 1, rows, columns));
        }
        return layers;
    }

    private static boolean fits(List<Waypoint> waypoints, int size) {
        return waypoints.isEmpty() || waypoints.size() == size;
    }

    private Layer layer(Dimension dimension, List<double[]> table, double perUnit, int[] rows, int[] columns) {
        Layer layer = new Layer(dimension, places.size());
        for (int from = 0; from < rows.length; from++) {
            for (int to = 0; to < columns.length; to++) {
                layer.set(from, to, table.get(rows[from])[columns[to]] / perUnit);
            }
        }
        return layer;
    }

    /** The waypoint of each place; none after an error. */
    private int[] match(List<Waypoint> waypoints, int count, String role) {
        List<String> names = waypoints.stream().map(Waypoint::name).toList();
        int[] byName = places.all().stream()
                .mapToInt(place -> names.indexOf(place.name()))
                .toArray();
        if (Arrays.stream(byName).allMatch(index -> index >= 0)) {
            return byName;
        }
        boolean located =
                !waypoints.isEmpty() && waypoints.stream().noneMatch(waypoint -> Double.isNaN(waypoint.lat()));
        if (located
                && places.all().stream()
                        .allMatch(place -> place.body().amount("lat") != null
                                && place.body().amount("lon") != null)) {
            return byPosition(waypoints);
        }
        // Names that fit some places but not their order are the user's own, with a slip among them.
        if (IntStream.range(0, byName.length).anyMatch(place -> byName[place] >= 0 && byName[place] != place)
                && !places.allAmong(names, "waypoint", travel, report)) {
            return new int[0];
        }
        if (count != places.size()) {
            refuse("has " + count + " " + role + ", but the model has " + Words.count(places.size(), "place")
                    + "; ask for all places in the order of their declarations, or give each a geo position");
            return new int[0];
        }
        return IntStream.range(0, count).toArray();
    }

    private int[] byPosition(List<Waypoint> waypoints) {
        int[] found = new int[places.size()];
        for (int index = 0; index < found.length; index++) {
            Declaration place = places.all().get(index);
            double lat = place.body().number("lat", 0);
            double lon = place.body().number("lon", 0);
            double eastScale = Math.cos(Math.toRadians(lat));
            double[] km = waypoints.stream()
                    .mapToDouble(it -> KM_PER_DEGREE * Math.hypot(it.lat() - lat, (it.lon() - lon) * eastScale))
                    .toArray();
            // Snapping to a street may move a waypoint nearer to a neighbour than to its own place.
            boolean inOrder = km.length == found.length
                    && km[index] <= waypoints.get(index).snapKm() + SAME_POINT_KM;
            found[index] = inOrder
                    ? index
                    : IntStream.range(0, km.length)
                            .reduce((a, b) -> km[b] < km[a] ? b : a)
                            .orElse(0);
            if (km[found[index]] > waypoints.get(found[index]).snapKm() + FURTHEST_KM) {
                refuse("has no waypoint for " + place.label() + ": the nearest lies "
                        + Words.number(km[found[index]], 1) + " km away; ask OSRM for it too, longitude first");
                return new int[0];
            }
        }
        warnOfSharedWaypoints(found);
        return found;
    }

    private void warnOfSharedWaypoints(int[] found) {
        Map<Integer, Declaration> owners = new HashMap<>();
        for (int index = 0; index < found.length; index++) {
            Declaration place = places.all().get(index);
            Declaration other = owners.putIfAbsent(found[index], place);
            if (other != null
                    && (other.body().number("lat", 0) != place.body().number("lat", 0)
                            || other.body().number("lon", 0) != place.body().number("lon", 0))) {
                report.warning(
                        place.span(),
                        Code.TABLE,
                        place.label() + " shares its nearest waypoint in " + travel.name() + " with " + other.label()
                                + "; ask OSRM for both");
            }
        }
    }

    private List<Layer> refuse(String fault) {
        report.error(travel.span(), Code.TABLE, travel.name() + " " + fault);
        return List.of();
    }
}
