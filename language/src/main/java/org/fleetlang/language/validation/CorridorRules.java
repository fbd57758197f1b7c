package org.fleetlang.language.validation;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fleetlang.language.schema.Kind;
import org.fleetlang.language.schema.Namespace;
import org.fleetlang.language.source.Code;
import org.fleetlang.language.source.Report;
import org.fleetlang.language.tree.Declaration;
import org.fleetlang.language.tree.FleetModel;
import org.fleetlang.language.tree.Group;
import org.fleetlang.language.tree.Value.Amount;
import org.fleetlang.language.tree.Value.Word;
import org.jspecify.annotations.Nullable;

/** Mileposts rise, and fleets travel and rest along the route. */
final class CorridorRules {
    private final Declaration route;
    private final Map<String, Integer> order = new HashMap<>();
    private final Report report;

    private CorridorRules(Declaration route, Report report) {
        this.route = route;
        this.report = report;
        route.body().groups("stop").forEach(stop -> order.putIfAbsent(stop.name("place", ""), order.size()));
    }

    static void check(FleetModel model, Report report) {
        model.all(Kind.ROUTE).forEach(route -> checkStops(route, report));
        Declaration along =
                model.find(Namespace.ROUTE, model.single(Kind.PROBLEM).name("along", ""));
        if (along != null
                && !along.body().damaged()
                && along.body().groups("stop").stream().allMatch(stop -> stop.word("place") != null)) {
            CorridorRules rules = new CorridorRules(along, report);
            model.all(Kind.FLEET).forEach(rules::checkFleet);
        }
    }

    private static void checkStops(Declaration route, Report report) {
        List<Group> stops = route.body().groups("stop");
        if (stops.size() == 1 && !route.body().damaged()) {
            report.error(
                    route.span(),
                    Code.MISSING,
                    route.label() + " has a single stop; add another, as in East at 120 km");
        }
        Set<String> seen = new HashSet<>();
        double reached = Double.NEGATIVE_INFINITY;
        String before = "";
        for (int i = 0; i < stops.size(); i++) {
            Group stop = stops.get(i);
            Word place = stop.word("place");
            Amount at = stop.amount("at");
            String name = place == null ? "a stop" : place.text();
            if (place != null && !seen.add(place.name())) {
                report.error(place.span(), Code.DUPLICATE, route.label() + " passes " + name + " twice; remove one");
            } else if (i > 0 && stop.lacks("at")) {
                report.error(
                        stop.span(),
                        Code.MISSING,
                        route.label() + ": " + name + " lacks a milepost; add at and its distance from the start");
            } else if (at != null && at.value() < reached) {
                report.error(
                        at.span(),
                        Code.CONFLICT,
                        route.label() + ": " + name + " at " + at.text() + " comes after " + before
                                + "; list the stops by rising milepost");
            }
            if (at != null) {
                reached = at.value();
                before = name + " at " + at.text();
            }
        }
    }

    private void checkFleet(Declaration fleet) {
        if (fleet.body().lacks("finish")) {
            report.error(
                    fleet.span(),
                    Code.MISSING,
                    fleet.label() + " lacks finish; on a corridor, add the stop that it drives to");
        }
        checkOrder(fleet, fleet.body(), "home", "finish", 1);
        fleet.body().groups("rest").forEach(rest -> checkOrder(fleet, rest, "between", "and", 0));
    }

    private void checkOrder(Declaration fleet, Group group, String firstKey, String lastKey, int leastLegs) {
        Word first = onRoute(fleet, group.word(firstKey));
        Word last = onRoute(fleet, group.word(lastKey));
        if (first != null
                && last != null
                && order.getOrDefault(last.name(), 0) - order.getOrDefault(first.name(), 0) < leastLegs) {
            report.error(
                    last.span(),
                    Code.CONFLICT,
                    fleet.label() + ": " + last.text() + " does not come after " + first.text() + " on " + route.label()
                            + "; name them in the route's order");
        }
    }

    private @Nullable Word onRoute(Declaration fleet, @Nullable Word place) {
        if (place == null || order.containsKey(place.name())) {
            return place;
        }
        report.error(
                place.span(),
                Code.CONFLICT,
                fleet.label() + " names " + place.text() + ", which is no stop of " + route.label()
                        + "; add it to the route");
        return null;
    }
}
