package org.fleetlang.benchmarks.suite;

import static org.fleetlang.benchmarks.suite.Target.cost;
import static org.fleetlang.benchmarks.suite.Target.costUnder;
import static org.fleetlang.benchmarks.suite.Target.endsWithin;
import static org.fleetlang.benchmarks.suite.Target.firstPlan;
import static org.fleetlang.benchmarks.suite.Target.gap;
import static org.fleetlang.benchmarks.suite.Target.proved;
import static org.fleetlang.benchmarks.suite.Target.within;
import static org.fleetlang.compiler.importer.InstanceFormat.GOEKE;
import static org.fleetlang.compiler.importer.InstanceFormat.LILIM;
import static org.fleetlang.compiler.importer.InstanceFormat.MONTOYA;
import static org.fleetlang.compiler.importer.InstanceFormat.SCHNEIDER;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.fleetlang.benchmarks.suite.Suite.Goal;
import org.jspecify.annotations.Nullable;

/** Every suite. Within a model, the default method comes first. */
public final class Suites {
    private static final int TWO_CORES = 2;
    private static final List<String> SEARCH = List.of("search");
    private static final List<String> WITH_PEERS = List.of("search", "jsprit", "ortools");

    public static final List<Suite> ALL = List.of(
            new Suite("drayage", "Drayage", Suites::drayage, null),
            new Suite("drayage-methods", "Drayage: the paper's methods and baseline", Suites::drayageMethods, null),
            new Suite("corridor", "Corridor", Suites::corridor, null),
            new Suite(
                    "corridor-series",
                    "Corridor: the first 5 to 25 trucks of corridor-25",
                    Suites::corridorSeries,
                    null),
            new Suite("bookings", "Bookings", Suites::bookings, null),
            new Suite("bookings-methods", "Bookings: the paper's methods", Suites::bookingsMethods, null),
            new Suite("regional", "Delivery: the paper's methods", Suites::regional, null),
            new Suite(
                    "lilim-100",
                    "Li and Lim, 100 customers",
                    data -> each(data.instances("lilim/100", LILIM), WITH_PEERS, 5),
                    new Goal(1, 0.1)),
            new Suite(
                    "lilim-400",
                    "Li and Lim, 400 customers",
                    data -> each(data.instances("lilim/400", LILIM), WITH_PEERS, 15),
                    Goal.NONE),
            new Suite(
                    "lilim-1000",
                    "Li and Lim, 1000 customers",
                    data -> each(
                            matching(data.instances("lilim/1000", LILIM), "lc1_10_4|lr1_10_7|lrc1_10_3"),
                            WITH_PEERS,
                            30),
                    new Goal(9, Double.POSITIVE_INFINITY)),
            new Suite(
                    "schneider-100",
                    "Schneider, 100 customers, partial recharging",
                    data -> each(data.instances("schneider/100", SCHNEIDER), SEARCH, 30),
                    new Goal(3, 0.8)),
            new Suite(
                    "schneider-5",
                    "Schneider, 5 customers, against the exact method",
                    data -> each(
                            matching(data.instances("schneider/small", SCHNEIDER), ".*C5"),
                            List.of("search", "milp"),
                            null),
                    null),
            new Suite(
                    "montoya",
                    "Montoya, up to 160 customers",
                    data -> each(
                            matching(data.instances("montoya", MONTOYA), "tc\\dc(10|20|40|80|160)s.*"), SEARCH, 10),
                    new Goal(Double.POSITIVE_INFINITY, 1)),
            new Suite(
                    "goeke",
                    "Goeke",
                    data -> each(data.instances("goeke", GOEKE), List.of("search", "aco", "greedy"), 10),
                    null));

    private Suites() {}

    private static List<Trial> drayage(Data data) {
        return List.of(
                trial(data.model("harbor-5"), "columns", 1, cost(515.50), proved()),
                trial(data.model("harbor-15"), "columns", 1, cost(1531.00), proved()),
                trial(data.model("los-angeles"), "columns", 2, gap(0.1), firstPlan(1)),
                trial(data.model("port-500"), "columns", 30, gap(1), firstPlan(1)));
    }

    private static List<Trial> drayageMethods(Data data) {
        Model five = data.model("harbor-5");
        Model fifteen = data.model("harbor-15");
        Model fifty = data.model("los-angeles");
        return List.of(
                trial(five, "columns", 1),
                trial(five, "milp", 120),
                trial(five, "slblr", 60, within(1, Data.bestCost(five.name()))),
                trial(five, "shortest-path", 10),
                trial(fifteen, "columns", 1),
                trial(fifteen, "milp", 120),
                trial(fifteen, "shortest-path", 10),
                trial(fifty, "columns", 2),
                trial(fifty, "slblr", 60, within(3, Data.bestCost(fifty.name()))),
                trial(fifty, "shortest-path", 10));
    }

    private static List<Trial> corridor(Data data) {
        List<Trial> trials = new ArrayList<>(List.of(
                trial(data.model("florida"), "search", 2, cost(3828.21), proved()),
                trial(data.model("corridor-4"), "search", 1, cost(653.48)),
                trial(data.model("florida-plugs"), "search", 2, cost(3929.22), gap(2))));
        Trial twentyFive = trial(data.model("corridor-25"), "search", 10, costUnder(10078.46), gap(5));
        LongStream.rangeClosed(1, 5).forEach(seed -> trials.add(twentyFive.withSeed(seed)));
        trials.add(trial(data.model("corridor-25"), "alone", 10));
        trials.add(trial(data.model("corridor-25"), "uncoordinated", 10));
        trials.add(trial(data.model("corridor-500"), "search", 30, cost(300_000), gap(10), firstPlan(2)));
        return trials;
    }

    private static List<Trial> corridorSeries(Data data) {
        List<Model> models = IntStream.of(5, 10, 15, 20, 25)
                .mapToObj(trucks -> data.firstFleets("corridor-25", trucks))
                .toList();
        return each(models, List.of("search", "milp", "benders"), 10);
    }

    private static List<Trial> bookings(Data data) {
        return List.of(
                trial(data.model("bookings-35"), "columns", 1, cost(-423.08), proved()),
                trial(data.model("bookings-99"), "columns", 1, cost(-2019.55), proved()),
                trial(data.model("bookings-2000"), "columns", 30, gap(1)));
    }

    private static List<Trial> bookingsMethods(Data data) {
        return Stream.of("bookings-35", "bookings-99")
                .map(data::model)
                .flatMap(model ->
                        Stream.of("columns", "milp", "two-stage", "iterative").map(method -> trial(model, method, 60)))
                .toList();
    }

    private static List<Trial> regional(Data data) {
        Model small = data.model("regional-8");
        Model large = data.model("regional-200");
        return List.of(
                new Trial(small, "search", null, 1, 1, List.of(endsWithin(1))),
                new Trial(small, "aco", null, 1, 1, List.of()),
                new Trial(small, "greedy", null, 1, 1, List.of()),
                new Trial(large, "search", 20.0, 1, 1, List.of(firstPlan(2))),
                new Trial(large, "aco", 20.0, 1, 1, List.of()),
                new Trial(large, "greedy", 20.0, 1, 1, List.of()));
    }

    private static Trial trial(Model model, String method, double seconds, Target... targets) {
        return new Trial(model, method, seconds, TWO_CORES, 1, List.of(targets));
    }

    /** On one thread. */
    private static List<Trial> each(List<Model> models, List<String> methods, @Nullable Integer seconds) {
        Double limit = seconds == null ? null : Double.valueOf(seconds);
        return models.stream()
                .flatMap(model -> methods.stream().map(method -> new Trial(model, method, limit, 1, 1, List.of())))
                .toList();
    }

    private static List<Model> matching(List<Model> models, String pattern) {
        return models.stream().filter(model -> model.name().matches(pattern)).toList();
    }
}
