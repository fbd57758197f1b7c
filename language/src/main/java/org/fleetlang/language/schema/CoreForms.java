package org.fleetlang.language.schema;

import static org.fleetlang.language.schema.Property.optional;
import static org.fleetlang.language.schema.Property.required;
import static org.fleetlang.language.schema.Vocabulary.CONSUMPTION;
import static org.fleetlang.language.schema.Vocabulary.DISTANCE;
import static org.fleetlang.language.schema.Vocabulary.DURATION;
import static org.fleetlang.language.schema.Vocabulary.HOURLY;
import static org.fleetlang.language.schema.Vocabulary.MONEY;
import static org.fleetlang.language.schema.Vocabulary.NUMBER;
import static org.fleetlang.language.schema.Vocabulary.OFF_CORRIDOR;
import static org.fleetlang.language.schema.Vocabulary.PLACE;
import static org.fleetlang.language.schema.Vocabulary.POWER;
import static org.fleetlang.language.schema.Vocabulary.PRICE;
import static org.fleetlang.language.schema.Vocabulary.SERVICE;
import static org.fleetlang.language.schema.Vocabulary.SHARE;
import static org.fleetlang.language.schema.Vocabulary.SPEED;
import static org.fleetlang.language.schema.Vocabulary.TIME;
import static org.fleetlang.language.schema.Vocabulary.TOTALLED;
import static org.fleetlang.language.schema.Vocabulary.TRAFFIC;
import static org.fleetlang.language.schema.Vocabulary.WINDOW;
import static org.fleetlang.language.schema.Vocabulary.YES_OR_NO;
import static org.fleetlang.language.schema.Vocabulary.block;
import static org.fleetlang.language.schema.Vocabulary.choice;
import static org.fleetlang.language.schema.Vocabulary.form;
import static org.fleetlang.language.schema.Vocabulary.inline;
import static org.fleetlang.model.ProblemKind.BOOKINGS;
import static org.fleetlang.model.ProblemKind.CORRIDOR;
import static org.fleetlang.model.ProblemKind.DELIVERY;
import static org.fleetlang.model.ProblemKind.DRAYAGE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.fleetlang.language.schema.Type.Choice;
import org.fleetlang.language.schema.Type.Either;
import org.fleetlang.language.schema.Type.Floor;
import org.fleetlang.language.schema.Type.Measure;
import org.fleetlang.language.schema.Type.Nested;
import org.fleetlang.language.schema.Type.Profile;
import org.fleetlang.language.schema.Type.Range;
import org.fleetlang.language.schema.Type.Reference;
import org.fleetlang.language.schema.Type.Text;
import org.fleetlang.language.units.Dimension;
import org.fleetlang.model.CostTerm;
import org.fleetlang.model.SolverSettings;

/** The declarations that describe a day: the problem, trucks, places, travel and jobs. */
final class CoreForms {
    private CoreForms() {}

    static List<Form> all() {
        List<Form> forms = new ArrayList<>();
        describeProblem(forms);
        describeTrucks(forms);
        describePlaces(forms);
        describeTravel(forms);
        describeJobs(forms);
        return forms;
    }

    private static void describeProblem(List<Form> forms) {
        forms.add(form(
                Kind.PROBLEM,
                "problem drayage|corridor|delivery|bookings { ... }",
                "The kind of plan that is wanted. A model has exactly one.",
                required(
                                "step",
                                DURATION.positive().usually(30, 14_400, "30 s to 4 h"),
                                "The grid on which activities start.")
                        .only(DRAYAGE),
                required("along", new Reference(Namespace.ROUTE), "The route that all trucks follow.")
                        .only(CORRIDOR),
                optional(
                                "platoon",
                                block(
                                        required("saving", SHARE, "The share of its energy that each member saves."),
                                        optional("size", Measure.count(1e9), "The most trucks in one platoon.", "any")),
                                "Lets trucks that leave a stop together drive as a platoon.",
                                "no platoons")
                        .only(CORRIDOR),
                optional("traffic", TRAFFIC, "The speed of traffic wherever a road names none.", "free flow"),
                optional(
                        "recharge",
                        choice("partial", "full"),
                        "Whether every charge must fill the battery.",
                        "partial"),
                optional(
                                "charge",
                                choice("anywhere"),
                                "Lets vehicles drive to any station to charge.",
                                "only at home or after a pickup")
                        .only(BOOKINGS),
                optional("detour", NUMBER.between(1, 100), "What straight lines are multiplied by.", "1")
                        .only(DRAYAGE, DELIVERY, BOOKINGS)));
        List<Property> costs = new ArrayList<>(rates());
        costs.add(optional("weights", weights(), "A factor for each term of the cost.", "all 1"));
        forms.add(form(
                Kind.COSTS,
                "costs { ... }",
                "The rates whose weighted sum a plan minimises.",
                costs.toArray(Property[]::new)));
        forms.add(form(
                Kind.SOLVER,
                "solver { ... }",
                "How to solve. It also takes the parameters of the chosen method.",
                Property.ALL_PROBLEMS,
                optional("method", new Text(), "The planning method.", "the problem's default"),
                optional(
                        "time",
                        DURATION.positive(),
                        "The longest that solving may take.",
                        "30 s, less once the plan stops improving"),
                optional(
                        "iterations",
                        Measure.count(1e15),
                        "A limit on work that gives the same plan on every run.",
                        "none"),
                optional("gap", SHARE, "Stops once the plan is proved to be this close to the optimum.", "0.01 %"),
                optional("seed", Measure.count(1e15).between(-1e15, 1e15), "The seed of the random choices.", "1"),
                optional("threads", Measure.count(SolverSettings.MOST_THREADS), "The processors to use.", "all"),
                optional(
                        "backend",
                        new Choice(SolverSettings.BACKENDS),
                        "The solver for linear and integer programs.",
                        "auto")));
    }

    private static List<Property> rates() {
        return List.of(
                optional("vehicle", MONEY, "Paid for each vehicle that is used.", "0"),
                optional("distance", Measure.of(Dimension.MONEY_PER_DISTANCE), "Paid for the distance driven.", "0"),
                optional("driving", HOURLY, "Paid for the time driven.", "0"),
                optional("labor", HOURLY, "Paid from a vehicle's first activity to the end of its last.", "0"),
                optional("charging", HOURLY, "Paid for the time on a plug.", "0"),
                optional(
                        "overnight",
                        PRICE,
                        "Paid for the energy that a vehicle ends its day short of what it began with.",
                        "0"),
                optional("earliness", HOURLY, "Paid for starting a service before its window.", "never early")
                        .only(DELIVERY),
                optional("lateness", HOURLY, "Paid for time past a window or a due time.", "never late"));
    }

    private static Nested weights() {
        return block(Arrays.stream(CostTerm.values()).map(CoreForms::weight).toArray(Property[]::new));
    }

    private static Property weight(CostTerm term) {
        Property weight =
                optional(term.keyword(), NUMBER, "What the " + term.keyword() + " term is multiplied by.", "1");
        return switch (term) {
            case EARLINESS -> weight.only(DELIVERY);
            case REVENUE -> weight.only(DRAYAGE, DELIVERY, BOOKINGS);
            default -> weight;
        };
    }

    private static void describeTrucks(List<Form> forms) {
        forms.add(form(
                Kind.VEHICLE,
                "vehicle NAME { ... }",
                "A type of truck.",
                optional(
                        "battery",
                        Measure.of(Dimension.ENERGY).positive().usually(2, 5000, "2 kWh to 5 MWh"),
                        "The battery's capacity.",
                        "none: it never charges"),
                optional(
                        "soc",
                        new Range(SHARE, false),
                        "The state of charge that the battery stays within.",
                        "0 % .. 100 %"),
                optional(
                        "consumption",
                        new Either(
                                CONSUMPTION,
                                new Nested(
                                        "{ empty, loaded }",
                                        List.of(
                                                required("empty", CONSUMPTION, "The consumption with nothing aboard."),
                                                required(
                                                        "loaded",
                                                        CONSUMPTION,
                                                        "The consumption with a container or the full payload.")),
                                        false)),
                        "The energy used for driving.",
                        "required with a battery"),
                optional(
                        "payload",
                        Measure.of(Dimension.MASS).positive().usually(20, 200_000, "20 kg to 200 t"),
                        "The most that the orders aboard may weigh.",
                        "unlimited"),
                optional("speed", SPEED, "Its top speed.", "the traffic's"),
                optional("power", POWER, "The most charging power that it accepts.", "the charger's")));
        forms.add(form(
                Kind.FLEET,
                "fleet NAME { ... }",
                "Identical vehicles with a common home and working day.",
                required(
                        "vehicles",
                        inline(
                                "COUNT VEHICLE",
                                required("count", TOTALLED.floor(Floor.ONLY_IN_WHAT_IF), "The number of vehicles."),
                                required("type", new Reference(Namespace.VEHICLE), "Their type.")),
                        "How many vehicles it has, and of which type."),
                required("home", PLACE, "Where the day starts."),
                optional("finish", PLACE, "Where the day ends.", "home"),
                optional("soc", SHARE, "The state of charge at the start.", "the vehicle's highest"),
                optional("reserve", SHARE, "The least state of charge at the end.", "the vehicle's lowest"),
                optional(
                        "depart",
                        new Range(TIME, true),
                        "Nothing starts earlier, and the first drive starts inside the range.",
                        "00:00"),
                optional(
                        "due",
                        TIME,
                        "When vehicles should be at their finish; hard unless lateness has a rate.",
                        "none"),
                optional("latest", TIME, "When vehicles must be at their finish.", "none"),
                optional(
                                "rest",
                                inline(
                                        "DURATION every DURATION, or DURATION between PLACE and PLACE",
                                        required("length", DURATION.positive(), "The length of the rest."),
                                        optional(
                                                "every",
                                                DURATION.positive(),
                                                "The most driving without such a pause.",
                                                "none"),
                                        optional("between", PLACE, "The first stop whose pauses count.", "none")
                                                .only(CORRIDOR),
                                        optional("and", PLACE, "The last stop whose pauses count.", "none")),
                                "A rule on pauses; there may be several.",
                                "none")
                        .repeating(),
                optional(
                        "costs",
                        block(rates().toArray(Property[]::new)),
                        "Rates that replace the model's for this fleet.",
                        "the model's")));
    }

    private static void describePlaces(List<Form> forms) {
        List<Property> position = List.of(
                optional("x", DISTANCE.between(-1e9, 1e9), "The first coordinate on a plane.", "none")
                        .inlined(),
                optional("y", DISTANCE.between(-1e9, 1e9), "The second coordinate on a plane.", "none")
                        .inlined(),
                optional("lat", NUMBER.between(-90, 90), "Degrees north.", "none")
                        .inlined(),
                optional("lon", NUMBER.between(-180, 180), "Degrees east.", "none")
                        .inlined());
        Property plugs = optional(
                "plugs",
                Measure.count(1e9).floor(Floor.ONLY_IN_WHAT_IF),
                "How many vehicles can charge at once.",
                "unlimited");
        Property price = optional(
                "price",
                new Either(new Profile(PRICE, Dimension.TIME), new Reference(Namespace.TARIFF)),
                "What energy costs here.",
                "free");
        String power = "What one plug delivers.";
        forms.add(form(
                Kind.PLACE,
                "place NAME [at (X, Y) | at geo(LAT, LON)]",
                "Somewhere that vehicles can go.",
                position.toArray(Property[]::new)));
        Stream<Property> station = Stream.of(
                plugs,
                optional("power", POWER, power, "required without chargers"),
                price,
                optional(
                                "charger",
                                new Nested(
                                        "NAME { ... }",
                                        List.of(
                                                required("name", new Text(), "What plans call it.")
                                                        .inlined(),
                                                plugs,
                                                required("power", POWER, power),
                                                price),
                                        false),
                                "One of several kinds of plug, in place of the three properties above.",
                                "none")
                        .repeating(),
                optional(
                        "grid",
                        Measure.of(Dimension.POWER).positive().usually(1, 1e6, "1 kW to 1000 MW"),
                        "The most power that all plugs draw together.",
                        "unlimited"));
        forms.add(form(
                Kind.STATION,
                "station NAME [at ...] { ... }",
                "A place where vehicles can charge.",
                Stream.concat(position.stream(), station).toArray(Property[]::new)));
        forms.add(form(
                Kind.TARIFF,
                "tariff NAME CURVE",
                "The price of energy over the clock.",
                required("price", new Profile(PRICE, Dimension.TIME), "The price.")
                        .inlined()));
    }

    private static void describeTravel(List<Form> forms) {
        forms.add(form(
                Kind.ROAD,
                "road A -- B { ... } or road A -> B { ... }",
                "A road in both directions, or in one. With any road, vehicles keep to roads.",
                OFF_CORRIDOR,
                required("from", PLACE, "One end.").inlined(),
                required("to", PLACE, "The other end.").inlined(),
                optional("oneway", YES_OR_NO, "Whether it leads only from the first end to the second.", "no")
                        .inlined(),
                required("length", DISTANCE.positive().usually(0.01, 5000, "10 m to 5000 km"), "Its length."),
                optional(
                        "time", DURATION.positive(), "A fixed driving time, whatever the speeds.", "length over speed"),
                optional("traffic", TRAFFIC, "The speed of traffic on it.", "the problem's")));
        forms.add(form(
                Kind.ROUTE,
                "route NAME { A, B at 51 mi, ... }",
                "The stops of a corridor, by milepost.",
                Set.of(CORRIDOR),
                required(
                                "stop",
                                inline(
                                        "PLACE at DISTANCE",
                                        required("place", PLACE, "The stop."),
                                        optional("at", DISTANCE, "Its milepost.", "0 for the first stop")),
                                "A stop.")
                        .repeating()
                        .inlined()));
        forms.add(form(
                Kind.TRAFFIC,
                "traffic NAME CURVE",
                "The speed of traffic over the clock.",
                required("speed", new Profile(SPEED, Dimension.TIME), "The speed.")
                        .inlined()));
    }

    private static void describeJobs(List<Form> forms) {
        Property revenue =
                optional("revenue", MONEY, "What serving it earns. With a revenue it is optional.", "must be served");
        forms.add(form(
                Kind.LOAD,
                "load NAME { ... }",
                "Containers to haul, one at a time.",
                Set.of(DRAYAGE),
                optional("containers", TOTALLED, "How many there are.", "1"),
                required("from", PLACE, "Where they are."),
                required("to", PLACE, "Where they go."),
                optional("ready", TIME, "The earliest pickup.", "00:00"),
                optional("due", TIME, "When the last one should be dropped; hard unless lateness has a rate.", "none"),
                optional("handling", SERVICE, "The time taken at each end.", "0"),
                optional("by", new Reference(Namespace.FLEET), "The only fleet that may haul them.", "any"),
                optional("lateness", HOURLY, "Its own rate for being late.", "the model's"),
                optional(
                        "revenue",
                        MONEY,
                        "What each container earns. With a revenue the load is optional: all or none.",
                        "must be served")));
        Property place = required("place", PLACE, "Where it happens.");
        Nested stop = inline(
                "PLACE [during a .. b] [for DURATION]",
                place,
                optional("during", WINDOW, "When the service starts; hard unless a rate prices it.", "any time"),
                optional("for", SERVICE, "How long the service takes.", "0"));
        forms.add(form(
                Kind.ORDER,
                "order NAME { ... }",
                "Goods that one vehicle picks up and delivers.",
                Set.of(DELIVERY),
                optional(
                        "weight",
                        Measure.of(Dimension.MASS).usually(0, 200_000, "at most 200 t"),
                        "What the goods weigh.",
                        "0"),
                optional("pickup", stop, "Where and when they are loaded.", "aboard from the start"),
                optional("deliver", stop, "Where and when they are unloaded.", "ride to the finish"),
                optional("earliness", HOURLY, "Its own rate for being early.", "the fleet's"),
                optional("lateness", HOURLY, "Its own rate for being late.", "the fleet's"),
                revenue));
        forms.add(form(
                Kind.BOOKING,
                "booking NAME { ... }",
                "A pickup at an exact time.",
                Set.of(BOOKINGS),
                required("pickup", inline("PLACE", place), "Where it happens."),
                required("time", TIME, "When it happens."),
                revenue));
    }
}
