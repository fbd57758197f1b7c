package org.fleetlang.compiler.lowering;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.fleetlang.language.schema.Kind;
import org.fleetlang.language.schema.Namespace;
import org.fleetlang.language.tree.Declaration;
import org.fleetlang.language.tree.FleetModel;
import org.fleetlang.language.tree.Group;
import org.fleetlang.language.tree.Value.Word;
import org.fleetlang.model.Charger;
import org.fleetlang.model.Closure;
import org.fleetlang.model.CostTerm;
import org.fleetlang.model.Disruptions;
import org.fleetlang.model.Incident;
import org.fleetlang.model.Limits;
import org.fleetlang.model.Milepost;
import org.fleetlang.model.Place;
import org.fleetlang.model.Platoon;
import org.fleetlang.model.Position;
import org.fleetlang.model.Problem;
import org.fleetlang.model.Rates;
import org.fleetlang.model.Road;
import org.fleetlang.model.Setback;
import org.fleetlang.model.Travel;

/** Builds the problem of a model that has no errors. */
public final class ProblemLowering {
    private final FleetModel model;
    private final Curves curves;

    private ProblemLowering(FleetModel model) {
        this.model = model;
        curves = new Curves(model);
    }

    public static Problem lower(FleetModel model) {
        return new ProblemLowering(model).problem();
    }

    private Problem problem() {
        Group problem = model.single(Kind.PROBLEM);
        Group costs = model.single(Kind.COSTS);
        Group platoon = problem.group("platoon");
        Rates rates = FleetLowering.rates(Rates.NONE, costs);
        return Problem.builder(Objects.requireNonNull(model.problemKind()))
                .stepSeconds(problem.number("step", 0))
                .platoon(
                        problem.has("platoon")
                                ? new Platoon(
                                        platoon.number("saving", 0), (int) platoon.number("size", Limits.UNLIMITED))
                                : null)
                .fullRecharge(problem.name("recharge", "partial").equals("full"))
                .chargeAnywhere(problem.has("charge"))
                .travel(new Travel(
                        route(problem),
                        each(Kind.ROAD, this::road),
                        model.matrix(),
                        problem.number("detour", 1),
                        curves.traffic(problem)))
                .places(model.all(Namespace.PLACE).stream().map(this::place).toList())
                .fleets(each(Kind.FLEET, new FleetLowering(model, rates)::fleet))
                .loads(each(Kind.LOAD, JobLowering::load))
                .orders(each(Kind.ORDER, JobLowering::order))
                .bookings(each(Kind.BOOKING, JobLowering::booking))
                .rates(rates)
                .weights(weights(costs.group("weights")))
                .disruptions(disruptions())
                .currency(model.currency())
                .distanceUnit(model.distanceUnit())
                .build();
    }

    private <T> List<T> each(Kind kind, Function<Declaration, T> lowering) {
        return model.all(kind).stream().map(lowering).toList();
    }

    private List<Milepost> route(Group problem) {
        Word along = problem.word("along");
        Declaration route = along == null ? null : model.find(Namespace.ROUTE, along.name());
        return route == null
                ? List.of()
                : route.body().groups("stop").stream()
                        .map(stop -> new Milepost(stop.name("place", ""), stop.number("at", 0)))
                        .toList();
    }

    private Road road(Declaration road) {
        Group it = road.body();
        return new Road(
                it.name("from", ""),
                it.name("to", ""),
                isTwoWay(it),
                it.number("length", 0),
                it.numberOrNull("time"),
                curves.traffic(it));
    }

    private Place place(Declaration place) {
        Group it = place.body();
        Position position = null;
        if (it.has("x")) {
            position = new Position.Plane(it.number("x", 0), it.number("y", 0));
        } else if (it.has("lat")) {
            position = new Position.Geo(it.number("lat", 0), it.number("lon", 0));
        }
        List<Group> chargers = it.has("power") ? List.of(it) : it.groups("charger");
        return new Place(
                place.name(),
                position,
                chargers.stream().map(this::charger).toList(),
                it.number("grid", Double.POSITIVE_INFINITY));
    }

    private Charger charger(Group it) {
        Word name = it.word("name");
        return new Charger(
                name == null ? null : name.name(),
                (int) it.number("plugs", Limits.UNLIMITED),
                Curves.of(it.get("power"), 0),
                curves.price(it));
    }

    private static Map<CostTerm, Double> weights(Group weights) {
        return Arrays.stream(CostTerm.values())
                .filter(term -> weights.has(term.keyword()))
                .collect(Collectors.toMap(term -> term, term -> weights.number(term.keyword(), 1)));
    }

    private Disruptions disruptions() {
        List<Setback> setbacks = new ArrayList<>(each(
                Kind.DELAYED,
                it -> new Setback(
                        it.name(), it.body().number("at", 0), it.body().number("by", 0), 0)));
        setbacks.addAll(each(
                Kind.DRAINED,
                it -> new Setback(
                        it.name(), it.body().number("at", 0), 0, it.body().number("by", 0))));
        return new Disruptions(
                each(Kind.INCIDENT, ProblemLowering::incident),
                each(Kind.CLOSED, it -> new Closure(it.name(), it.body().window("during"))),
                setbacks);
    }

    private static Incident incident(Declaration incident) {
        Group it = incident.body();
        return new Incident(
                it.name("from", ""), it.name("to", ""), isTwoWay(it), it.window("during"), it.number("speed", 0));
    }

    private static boolean isTwoWay(Group link) {
        return link.name("oneway", "no").equals("no");
    }
}
