package org.fleetlang.language.validation;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.fleetlang.language.schema.Kind;
import org.fleetlang.language.schema.Namespace;
import org.fleetlang.language.source.Code;
import org.fleetlang.language.source.Report;
import org.fleetlang.language.tree.Declaration;
import org.fleetlang.language.tree.FleetModel;
import org.fleetlang.language.tree.Group;
import org.fleetlang.language.tree.Names;
import org.fleetlang.model.ProblemKind;
import org.fleetlang.model.text.Words;
import org.jspecify.annotations.Nullable;

/** What a scenario lets happen concerns things that the model has. */
public final class EventRules {
    private static final Pattern VEHICLE_ID = Pattern.compile("(.*)-([1-9]\\d{0,8})");

    private final FleetModel model;
    private final Report report;
    private @Nullable Set<List<String>> links;

    public EventRules(FleetModel model, Report report) {
        this.model = model;
        this.report = report;
    }

    /** What holds whichever values are set. */
    public void check(Declaration event) {
        RequiredRules.check(event, model, report);
        switch (event.kind()) {
            case INCIDENT -> checkIncident(event);
            case CLOSED -> checkClosure(event);
            case DELAYED, DRAINED -> checkVehicle(event, false);
            default -> JobRules.check(event, report);
        }
    }

    /** What can be told only once the scenario is applied. */
    public void checkApplied() {
        model.all(Kind.DELAYED).forEach(event -> checkVehicle(event, true));
        model.all(Kind.DRAINED).forEach(event -> checkVehicle(event, true));
    }

    private void checkIncident(Declaration incident) {
        if (incident.body().number("speed", 1) == 0 && incident.body().lacks("during")) {
            report.error(
                    incident.span(), Code.MISSING, incident.label() + " stops all traffic for ever; add during a .. b");
        }
        List<List<String>> directions = TravelRules.directions(incident);
        if (directions.isEmpty()) {
            return;
        }
        Set<List<String>> known = links();
        if (directions.get(0).get(0).equals(directions.get(0).get(1))
                || (!known.isEmpty() && directions.stream().noneMatch(known::contains))) {
            String advice = model.problemKind() == ProblemKind.CORRIDOR
                    ? "two stops that follow each other on the route"
                    : "the two ends of a road, in its direction";
            report.error(incident.span(), Code.CONFLICT, incident.label() + " is on no single leg; name " + advice);
        }
    }

    /** Empty where any two places are joined. */
    private Set<List<String>> links() {
        if (links == null) {
            links = model.all(Kind.ROAD).stream()
                    .flatMap(road -> TravelRules.directions(road).stream())
                    .collect(Collectors.toCollection(HashSet::new));
            Declaration route =
                    model.find(Namespace.ROUTE, model.single(Kind.PROBLEM).name("along", ""));
            List<Group> stops = route == null ? List.of() : route.body().groups("stop");
            for (int i = 1; i < stops.size(); i++) {
                links.add(
                        List.of(stops.get(i - 1).name("place", ""), stops.get(i).name("place", "")));
            }
        }
        return links;
    }

    private void checkClosure(Declaration closure) {
        Declaration place = model.find(Namespace.PLACE, closure.name());
        if (place != null && place.kind() != Kind.STATION) {
            report.error(
                    closure.span(),
                    Code.CONFLICT,
                    "closed stops the charging at a station, but " + place.label() + " has no plugs; name a station");
        }
    }

    private void checkVehicle(Declaration setback, boolean applied) {
        Matcher id = VEHICLE_ID.matcher(setback.name());
        Declaration fleet = id.matches() ? model.find(Namespace.FLEET, id.group(1)) : null;
        if (fleet == null) {
            if (!applied && model.knowsAll(Kind.FLEET)) {
                String nearest =
                        report.nearest(id.matches() ? id.group(1) : setback.name(), model.names(Namespace.FLEET));
                String example = (nearest == null ? "Trucks" : nearest) + "-" + (id.matches() ? id.group(2) : "1");
                report.error(
                        setback.span(),
                        Code.UNKNOWN_NAME,
                        setback.label() + " names no vehicle; write a fleet's name and a number, as in "
                                + Names.written(example));
            }
            return;
        }
        double count = fleet.body().group("vehicles").number("count", Double.POSITIVE_INFINITY);
        if (applied && Integer.parseInt(id.group(2)) > count) {
            report.error(
                    setback.span(),
                    Code.UNKNOWN_NAME,
                    setback.label() + " names no vehicle, as " + fleet.label() + " has only " + Words.number(count, 0)
                            + "; take the id from the plan");
        }
    }
}
