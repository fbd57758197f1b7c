package org.fleetlang.language.validation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.fleetlang.language.schema.Kind;
import org.fleetlang.language.schema.Namespace;
import org.fleetlang.language.source.Code;
import org.fleetlang.language.source.Report;
import org.fleetlang.language.tree.Declaration;
import org.fleetlang.language.tree.Entry;
import org.fleetlang.language.tree.FleetModel;
import org.fleetlang.language.tree.Group;
import org.fleetlang.language.tree.Value.Word;
import org.fleetlang.model.ProblemKind;
import org.fleetlang.model.TravelMatrix;

/** The model has one way to get about, and it gives a distance and a speed for every trip. */
final class TravelRules {
    private final FleetModel model;
    private final Report report;
    private final Group problem;
    private final boolean onRoads;
    private final boolean byMatrix;

    private TravelRules(FleetModel model, Report report) {
        this.model = model;
        this.report = report;
        problem = model.single(Kind.PROBLEM);
        onRoads = model.problemKind() != ProblemKind.CORRIDOR
                && !model.all(Kind.ROAD).isEmpty();
        byMatrix = model.problemKind() != ProblemKind.CORRIDOR
                && !model.all(Kind.TRAVEL).isEmpty();
    }

    static void check(FleetModel model, Report report) {
        TravelRules rules = new TravelRules(model, report);
        rules.checkRoads();
        if (model.problemKind() != null && model.knowsAll(Kind.ROAD) && model.knowsAll(Kind.TRAVEL)) {
            rules.checkOneWayToTravel();
            rules.checkPositions();
            rules.checkSpeeds();
        }
    }

    private void checkRoads() {
        Map<List<String>, Declaration> seen = new HashMap<>();
        for (Declaration road : model.all(Kind.ROAD)) {
            List<List<String>> directions = directions(road);
            if (!directions.isEmpty()
                    && directions.get(0).get(0).equals(directions.get(0).get(1))) {
                report.error(
                        road.span(), Code.CONFLICT, road.label() + " leads back to where it starts; name two places");
                continue;
            }
            directions.stream()
                    .map(seen::get)
                    .filter(Objects::nonNull)
                    .findFirst()
                    .ifPresent(first -> report.error(
                            road.span(),
                            Code.DUPLICATE,
                            road.label() + " repeats the road in "
                                    + first.span().seenFrom(road.span())
                                    + "; remove one, or lead it through a place of its own"));
            directions.forEach(direction -> seen.putIfAbsent(direction, road));
            if (road.body().has("time") && road.body().has("traffic")) {
                report.warning(
                        road.spanOf("traffic"),
                        Code.UNUSED,
                        road.label() + ": traffic has no effect, as its time is fixed; remove one of them");
            }
        }
    }

    /** The pairs of names that a road or an incident joins; none if an end is invalid. */
    static List<List<String>> directions(Declaration link) {
        Word from = link.body().word("from");
        Word to = link.body().word("to");
        if (from == null || to == null) {
            return List.of();
        }
        List<String> forward = List.of(from.name(), to.name());
        return link.body().name("oneway", "no").equals("yes")
                ? List.of(forward)
                : List.of(forward, List.of(to.name(), from.name()));
    }

    private void checkOneWayToTravel() {
        if (onRoads && byMatrix) {
            report.error(
                    model.all(Kind.TRAVEL).get(0).span(),
                    Code.CONFLICT,
                    "the model has roads and also a travel matrix; keep one of them");
        }
        Entry detour = problem.entry("detour");
        if (detour != null && (onRoads || byMatrix)) {
            report.error(
                    detour.span(),
                    Code.CONFLICT,
                    "detour stretches straight lines, but vehicles follow the " + (onRoads ? "roads" : "travel matrix")
                            + "; remove it");
        }
        Entry traffic = problem.entry("traffic");
        if (traffic != null && matrixHasTimes()) {
            report.warning(
                    traffic.span(),
                    Code.UNUSED,
                    "traffic has no effect, as the travel matrix fixes all times; remove it, or give distances alone");
        }
    }

    private void checkPositions() {
        if (onRoads || byMatrix || model.problemKind() == ProblemKind.CORRIDOR) {
            return;
        }
        for (Declaration place : model.all(Namespace.PLACE)) {
            if (Stream.of("x", "y", "lat", "lon").allMatch(place.body()::lacks)) {
                report.error(
                        place.span(),
                        Code.MISSING,
                        place.label()
                                + " has no position, so no distance to it is known; add at (x, y) or at geo(lat, lon), or give roads or a travel matrix");
            }
        }
    }

    private void checkSpeeds() {
        boolean roadsGiveSpeed = onRoads
                && model.all(Kind.ROAD).stream()
                        .noneMatch(
                                road -> road.body().lacks("time") && road.body().lacks("traffic"));
        if (!problem.lacks("traffic") || roadsGiveSpeed || matrixHasTimes() || (byMatrix && model.matrix() == null)) {
            return;
        }
        for (Declaration fleet : model.all(Kind.FLEET)) {
            Declaration vehicle =
                    model.find(Namespace.VEHICLE, fleet.body().group("vehicles").name("type", ""));
            if (vehicle != null && vehicle.body().lacks("speed")) {
                report.error(
                        vehicle.span(),
                        Code.MISSING,
                        vehicle.label() + " lacks speed, and no traffic sets one; add it, as in speed 80 km/h");
            }
        }
    }

    private boolean matrixHasTimes() {
        TravelMatrix matrix = model.matrix();
        return matrix != null && !matrix.places().isEmpty() && matrix.seconds(0, 0) != null;
    }
}
