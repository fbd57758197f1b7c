package org.fleetlang.language.schema;

import static org.fleetlang.language.schema.Property.optional;
import static org.fleetlang.language.schema.Property.required;
import static org.fleetlang.model.ProblemKind.BOOKINGS;
import static org.fleetlang.model.ProblemKind.CORRIDOR;
import static org.fleetlang.model.ProblemKind.DELIVERY;
import static org.fleetlang.model.ProblemKind.DRAYAGE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
import org.fleetlang.model.ProblemKind;
import org.fleetlang.model.SolverSettings;

/** Every declaration and property of the language: its meaning, its values, its default and the problems that honour it. */
public final class Schema {
    private static final Measure NUMBER = Measure.of(Dimension.NUMBER);
    private static final Measure TIME = Measure.of(Dimension.TIME);
    private static final Measure DURATION = Measure.of(Dimension.DURATION);
    private static final Measure SERVICE = DURATION.usually(0, 86_400, "at most 24 h");
    private static final Measure SHARE = Measure.of(Dimension.SHARE);
    private static final Measure DISTANCE = Measure.of(Dimension.DISTANCE);
    private static final Measure MONEY = Measure.of(Dimension.MONEY);
    private static final Measure HOURLY = Measure.of(Dimension.MONEY_PER_TIME);
    private static final Measure PRICE = Measure.of(Dimension.MONEY_PER_ENERGY);
    private static final Measure SPEED = Measure.of(Dimension.SPEED).positive().usually(1, 200, "1 to 200 km/h");
    private static final Measure CONSUMPTION =
            Measure.of(Dimension.CONSUMPTION).positive().usually(0.02, 20, "0.02 to 20 kWh/km");
    private static final Type POWER =
            new Profile(Measure.of(Dimension.POWER).positive().usually(1, 10_000, "1 kW to 10 MW"), Dimension.SHARE);
    private static final Type WINDOW = new Range(TIME, false);
    private static final Type PLACE = new Reference(Namespace.PLACE);
    private static final Type TRAFFIC = new Reference(Namespace.TRAFFIC);
    private static final Type YES_OR_NO = choice("yes", "no");
    private static final Set<ProblemKind> OFF_CORRIDOR =
            Collections.unmodifiableSet(EnumSet.of(DRAYAGE, DELIVERY, BOOKINGS));

    private static final Map<Kind, Form> FORMS = new EnumMap<>(Kind.class);
    private static final Set<String> KEYS = new HashSet<>();

    static {
        describeProblem();
        describeTrucks();
        describePlaces();
        describeTravel();
        describeJobs();
        describeFiles();
        describeWhatIf();
    }

    private Schema() {}

    public static Form of(Kind kind) {
        return Objects.requireNonNull(FORMS.get(kind));
    }

    public static List<Form> forms() {
        return List.copyOf(FORMS.values());
    }

    /** Whether any block has a property of this name. */
    public static boolean isKey(String word) {
        return KEYS.contains(word);
    }

    /** The words with which a declaration can start. */
    public static List<String> openingWords() {
        Stream<String> singular = Arrays.stream(Kind.values())
                .filter(kind -> kind != Kind.TABLE && !kind.onlyInScenarios())
                .map(Kind::keyword);
        return Stream.concat(
                        singular,
                        Arrays.stream(Kind.values()).filter(Kind::comesInTables).map(Kind::plural))
                .toList();
    }

    private static void describeProblem() {
        form(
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
                        .only(DRAYAGE, DELIVERY, BOOKINGS));
        List<Property> costs = new ArrayList<>(rates());
        costs.add(optional("weights", weights(), "A factor for each term of the cost.", "all 1"));
        form(
                Kind.COSTS,
                "costs { ... }",
                "The rates whose weighted sum a plan minimises.",
                costs.toArray(Property[]::new));
        add(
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
                        "auto"));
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
        return block(Arrays.stream(CostTerm.values()).map(Schema::weight).toArray(Property[]::new));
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

    private static void describeTrucks() {
        form(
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
                                                required("empty", CONSUMPTION, "The consumption with nothing aboard.")
                                                        .only(DRAYAGE, DELIVERY),
                                                required(
                                                                "loaded",
                                                                CONSUMPTION,
                                                                "The consumption with a container or the full payload.")
                                                        .only(DRAYAGE, DELIVERY)),
                                        false)),
                        "The energy used for driving.",
                        "required with a battery"),
                optional(
                                "payload",
                                Measure.of(Dimension.MASS).positive().usually(20, 200_000, "20 kg to 200 t"),
                                "The most weight aboard at once.",
                                "unlimited")
                        .only(DELIVERY),
                optional("speed", SPEED, "Its top speed.", "the traffic's"),
                optional("power", POWER, "The most charging power that it accepts.", "the charger's"));
        form(
                Kind.FLEET,
                "fleet NAME { ... }",
                "Identical vehicles with a common home and working day.",
                required(
                        "vehicles",
                        inline(
                                "COUNT VEHICLE",
                                required(
                                        "count",
                                        Measure.count(1e9).floor(Floor.ONLY_IN_WHAT_IF),
                                        "The number of vehicles."),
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
                        "the model's"));
    }

    private static void describePlaces() {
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
        form(
                Kind.PLACE,
                "place NAME [at (X, Y) | at geo(LAT, LON)]",
                "Somewhere that vehicles can go.",
                position.toArray(Property[]::new));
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
        form(
                Kind.STATION,
                "station NAME [at ...] { ... }",
                "A place where vehicles can charge.",
                Stream.concat(position.stream(), station).toArray(Property[]::new));
        form(
                Kind.TARIFF,
                "tariff NAME CURVE",
                "The price of energy over the clock.",
                required("price", new Profile(PRICE, Dimension.TIME), "The price.")
                        .inlined());
    }

    private static void describeTravel() {
        add(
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
                optional("traffic", TRAFFIC, "The speed of traffic on it.", "the problem's"));
        add(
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
                        .inlined());
        form(
                Kind.TRAFFIC,
                "traffic NAME CURVE",
                "The speed of traffic over the clock.",
                required("speed", new Profile(SPEED, Dimension.TIME), "The speed.")
                        .inlined());
    }

    private static void describeJobs() {
        Property revenue =
                optional("revenue", MONEY, "What serving it earns. With a revenue it is optional.", "must be served");
        add(
                Kind.LOAD,
                "load NAME { ... }",
                "Containers to haul, one at a time.",
                Set.of(DRAYAGE),
                optional("containers", Measure.count(1e9), "How many there are.", "1"),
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
                        "must be served"));
        Property place = required("place", PLACE, "Where it happens.");
        Nested stop = inline(
                "PLACE [during a .. b] [for DURATION]",
                place,
                optional("during", WINDOW, "When the service starts; hard unless a rate prices it.", "any time"),
                optional("for", SERVICE, "How long the service takes.", "0"));
        add(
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
                revenue);
        add(
                Kind.BOOKING,
                "booking NAME { ... }",
                "A pickup at an exact time.",
                Set.of(BOOKINGS),
                required("pickup", inline("PLACE", place), "Where it happens."),
                required("time", TIME, "When it happens."),
                revenue);
    }

    private static void describeFiles() {
        Property sheet = optional("sheet", new Text(), "The sheet of a workbook.", "the one that fits");
        Property decimal = optional("decimal", choice("point", "comma"), "The decimal mark.", "as the numbers show");
        Property encoding =
                optional("encoding", new Text(), "The code page of a file that is not Unicode.", "windows-1252");
        form(Kind.IMPORT, "import \"FILE\"", "Adds the declarations of another file.");
        form(
                Kind.TABLE,
                "places|stations|roads|fleets|orders|loads|bookings from \"FILE\" { ... }",
                "One declaration for each row of a CSV, TSV or xlsx file.",
                optional(
                        "defaults",
                        new Nested("{ ... }", List.of(), true),
                        "Properties for the rows that leave them out.",
                        "none"),
                sheet,
                decimal,
                encoding);
        add(
                Kind.TRAVEL,
                "travel from \"FILE\" { ... }",
                "Distances and times between places, from an OSRM table reply or a table.",
                OFF_CORRIDOR,
                optional("unit", new Text(), "The unit of a square table's entries.", "as its corner cell says"),
                sheet,
                decimal,
                encoding);
    }

    private static void describeWhatIf() {
        Property vehicle = required("vehicle", new Text(), "Its id in the plan, such as Linehaul-3.")
                .inlined();
        Property at = required("at", TIME, "When it happens.").inlined();
        Property during = optional("during", WINDOW, "When it holds; it does not repeat daily.", "always")
                .inlined();
        form(
                Kind.SCENARIO,
                "scenario NAME { set PATH VALUE ... }",
                "Changes to the model that apply when the scenario is chosen.");
        form(Kind.STUDY, "study NAME { vary PATH { VALUE, ... } ... }", "One run for every combination of the values.");
        form(
                Kind.INCIDENT,
                "incident A -> B during a .. b { speed SPEED }",
                "Caps the speed on a leg or a road for a while.",
                required("from", PLACE, "One end.").inlined(),
                required("to", PLACE, "The other end.").inlined(),
                optional("oneway", YES_OR_NO, "Whether it holds in one direction only.", "no")
                        .inlined(),
                during,
                required("speed", SPEED.floor(Floor.INCLUDED), "The speed meanwhile; 0 stops all traffic."));
        form(
                Kind.CLOSED,
                "closed STATION during a .. b",
                "No charging at a station for a while.",
                required("station", PLACE, "The station.").inlined(),
                during);
        form(
                Kind.DELAYED,
                "delayed VEHICLE-ID at TIME by DURATION",
                "For replanning: a vehicle is later than planned.",
                vehicle,
                at,
                required("by", DURATION.positive(), "The delay.").inlined());
        form(
                Kind.DRAINED,
                "drained VEHICLE-ID at TIME by ENERGY",
                "For replanning: a vehicle has less energy than planned.",
                vehicle,
                at,
                required("by", Measure.of(Dimension.ENERGY).positive(), "The energy that is missing.")
                        .inlined());
        form(
                Kind.CANCEL,
                "cancel JOB",
                "Takes a load, an order or a booking out of the model.",
                required("job", new Reference(Namespace.JOB), "The job.").inlined());
    }

    private static void form(Kind kind, String syntax, String meaning, Property... properties) {
        add(kind, syntax, meaning, Property.ALL_PROBLEMS, properties);
    }

    private static void add(
            Kind kind, String syntax, String meaning, Set<ProblemKind> problems, Property... properties) {
        Nested body = new Nested("{ ... }", List.of(properties), kind == Kind.SOLVER);
        FORMS.put(kind, new Form(kind, syntax, meaning, problems, body));
        collectKeys(body);
    }

    private static void collectKeys(Type type) {
        for (Property member : type.members()) {
            KEYS.add(member.key());
            collectKeys(member.type());
        }
    }

    private static Nested block(Property... members) {
        return new Nested("{ ... }", List.of(members), false);
    }

    private static Nested inline(String syntax, Property... members) {
        return new Nested(syntax, Arrays.stream(members).map(Property::inlined).toList(), false);
    }

    private static Choice choice(String... words) {
        return new Choice(List.of(words));
    }
}
