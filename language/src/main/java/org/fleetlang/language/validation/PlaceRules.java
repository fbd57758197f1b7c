package org.fleetlang.language.validation;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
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

/** Positions are whole and of one kind, and a station says how it charges. */
final class PlaceRules {
    private PlaceRules() {}

    static void check(FleetModel model, Report report) {
        Declaration firstPlaced = null;
        for (Declaration place : model.all(Namespace.PLACE)) {
            if (!checkPosition(place, report)) {
                continue;
            }
            if (firstPlaced == null) {
                firstPlaced = place;
            } else if (firstPlaced.body().has("lat") != place.body().has("lat")) {
                report.error(
                        place.span(),
                        Code.CONFLICT,
                        place.label() + " and " + firstPlaced.label() + " in "
                                + firstPlaced.span().seenFrom(place.span())
                                + " mix geo and plane positions; use one kind throughout");
            }
        }
        model.all(Kind.STATION).forEach(station -> checkChargers(station, report));
    }

    /** Whether it has a whole position. */
    private static boolean checkPosition(Declaration place, Report report) {
        List<String> given =
                Stream.of("x", "y", "lat", "lon").filter(place.body()::has).toList();
        boolean whole = given.equals(List.of("x", "y")) || given.equals(List.of("lat", "lon"));
        if (!whole && !given.isEmpty() && !place.body().damaged()) {
            report.error(
                    place.spanOf(given.get(0)),
                    Code.CONFLICT,
                    place.label() + " is given " + String.join(", ", given)
                            + "; a position is x and y, or lat and lon");
        }
        return whole;
    }

    private static void checkChargers(Declaration station, Report report) {
        Group body = station.body();
        if (body.lacks("power") && body.lacks("charger")) {
            report.error(
                    station.span(),
                    Code.MISSING,
                    station.label() + " lacks power; add it, as in power 150 kW, or declare it as a place");
        }
        for (String key : body.has("charger") ? List.of("plugs", "power", "price") : List.<String>of()) {
            Entry entry = body.entry(key);
            if (entry != null) {
                report.error(
                        entry.span(),
                        Code.CONFLICT,
                        station.label() + " has chargers and also " + key + " of its own; move it into each charger");
            }
        }
        Set<String> names = new HashSet<>();
        for (Group charger : body.groups("charger")) {
            Word name = charger.word("name");
            if (name != null && !names.add(name.name())) {
                report.error(
                        name.span(),
                        Code.DUPLICATE,
                        station.label() + " has two chargers named " + name.text() + "; rename one");
            }
        }
    }
}
