package org.fleetlang.solver.drayage;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fleetlang.model.Charger;
import org.fleetlang.model.Disruptions;
import org.fleetlang.model.Fleet;
import org.fleetlang.model.Limits;
import org.fleetlang.model.Load;
import org.fleetlang.model.Place;
import org.fleetlang.model.Problem;
import org.fleetlang.model.plan.Activity;
import org.fleetlang.model.plan.Unserved;
import org.fleetlang.model.plan.VehicleDay;
import org.fleetlang.model.text.Words;
import org.fleetlang.solver.drayage.greedy.Greedy;
import org.fleetlang.solver.drayage.network.Days;
import org.fleetlang.solver.drayage.network.Duty;
import org.fleetlang.solver.drayage.network.FleetGraph;
import org.fleetlang.solver.drayage.network.Group;
import org.fleetlang.solver.drayage.network.Horizon;
import org.fleetlang.solver.drayage.network.Instance;
import org.fleetlang.solver.drayage.network.Outlet;
import org.fleetlang.solver.drayage.network.Usage;
import org.fleetlang.solver.drayage.pricing.Effort;
import org.fleetlang.solver.drayage.pricing.Found;
import org.fleetlang.solver.drayage.pricing.Pricer;
import org.fleetlang.solver.drayage.pricing.Prices;
import org.fleetlang.solver.drayage.pricing.Query;
import org.fleetlang.solver.spi.Run;

/** Says with numbers why a best plan leaves containers behind, by asking what one truck can do and what more trucks would. */
final class Shortfall {
    private static final int MOST_NAMED = 3;
    /** Each load that is looked into takes several searches. */
    private static final int MOST_EXAMINED = 20;

    /** Finite, so that the plan's charges at a lower power stay as they are. */
    private static final double UNLIMITED_KW = 1e9;

    private final Problem problem;
    private final Run run;
    private final double until;
    private final List<VehicleDay> days;

    Shortfall(Problem problem, Run run, double until, List<VehicleDay> days) {
        this.problem = problem;
        this.run = run;
        this.until = until;
        this.days = days;
    }

    /** Gives each load its reason and sums them up: as the cause of infeasibility if that is proved, or else as a note. */
    void report(boolean proved) {
        List<String> causes = new ArrayList<>();
        if (run.underway() != null && days.isEmpty()) {
            stuckTrucks().forEach(run::note);
            if (proved) {
                run.infeasible("the trucks under way cannot all end their day within the rules");
            }
            return;
        }
        for (Load load : problem.loads()) {
            long left = load.containers() - hauled(load);
            if (left > 0 && !load.optional()) {
                String reason = reason(load, left, causes.size() < MOST_EXAMINED && run.underway() == null);
                run.unserved(new Unserved(load.name(), reason, false));
                causes.add("load " + load.name() + ": " + reason);
            }
        }
        String more = causes.size() > MOST_NAMED ? "; and " + Words.count(causes.size() - MOST_NAMED, "more load") : "";
        String summary =
                String.join("; ", causes.subList(0, Math.min(MOST_NAMED, causes.size()))) + more + "." + remedy();
        if (proved) {
            run.infeasible(summary);
        } else if (!causes.isEmpty()) {
            run.note("Containers are left behind: " + summary);
        }
    }

    private String reason(Load load, long left, boolean examine) {
        String reason = "the best plan hauls "
                + (left < load.containers()
                        ? (load.containers() - left) + " of its " + load.containers() + " containers"
                        : "none of it");
        if (Double.isFinite(load.due())
                && load.latenessPerHour() == null
                && problem.rates().latenessPerHour() == null) {
            reason += " by its due time of " + Words.clock(load.due());
        }
        return examine ? reason + "; " + new LoneTruck(problem, load, until, run::stopped).describe() : reason;
    }

    /** The trucks under way that have no day left, even with all plugs to themselves. */
    private List<String> stuckTrucks() {
        Instance instance = new Instance(problem, run.underway(), until, null);
        try (Pricer pricer = new Pricer(instance, 1, run::stopped)) {
            return instance.groups().stream()
                    .filter(Group::underway)
                    .filter(group -> {
                        Found found = pricer.search(
                                new Query(group, new Prices(instance), Effort.CAREFUL, Double.POSITIVE_INFINITY, 1));
                        return found.complete() && found.duties().isEmpty();
                    })
                    .map(group -> stuck(instance, group))
                    .toList();
        }
    }

    private String stuck(Instance instance, Group group) {
        FleetGraph.Node node = group.graph().node(group.node());
        Fleet fleet = group.graph().fleet();
        Load cargo = node.cargo() == FleetGraph.EMPTY
                ? null
                : instance.hauls().get(node.cargo()).load();
        String drop = cargo == null
                ? ""
                : "drops its container of " + cargo.name()
                        + (Double.isFinite(cargo.due()) ? ", due at " + Words.clock(cargo.due()) + ", and " : " and ");
        return "For " + String.join(", ", group.ids()) + ", at " + instance.placeName(node.place()) + " with "
                + Words.energy(group.kwh()) + ", no way was found that " + drop + "reaches " + fleet.finish() + " by "
                + Words.clock(Math.min(until, Horizon.endOf(problem, fleet))) + ".";
    }

    private long hauled(Load load) {
        return days.stream()
                .flatMap(day -> day.activities().stream())
                .filter(activity ->
                        activity instanceof Activity.Deliver drop && drop.job().equals(load.name()))
                .count();
    }

    /** The plan, completed with as many further trucks as it takes. */
    private record Completion(Instance instance, Usage plan, List<Duty> added, int missingBefore) {}

    private Completion complete(Problem variant) {
        int spare = (int) Math.min(
                Limits.VEHICLES / 10,
                problem.loads().stream()
                        .mapToLong(load -> load.containers() - hauled(load))
                        .sum());
        List<Fleet> larger = problem.fleets().stream()
                .map(fleet -> fleet.toBuilder().count(fleet.count() + spare).build())
                .toList();
        Instance instance = new Instance(variant.toBuilder().fleets(larger).build(), run.underway(), until, null);
        Usage plan = Usage.of(instance, new Days(instance, days).earlierDuties());
        int known = plan.duties().size();
        int missing = plan.missing();
        try (Pricer pricer = new Pricer(instance, 1, run::stopped)) {
            new Greedy(instance, pricer, run::stopped).complete(plan);
        }
        return new Completion(
                instance, plan, plan.duties().subList(known, plan.duties().size()), missing);
    }

    /** Blames the stations only if unlimited ones would help. */
    private String remedy() {
        Completion more = complete(problem);
        boolean stationsBind = more.plan().missing() > 0
                && complete(withUnlimitedStations()).plan().missing()
                        < more.plan().missing();
        return (more.added().isEmpty() ? "" : moreTrucks(more))
                + (stationsBind ? fullestOutlet(more.instance(), more.plan()) : "");
    }

    private Problem withUnlimitedStations() {
        List<Place> places = problem.places().stream()
                .map(place -> new Place(
                        place.name(),
                        place.position(),
                        place.chargers().stream()
                                .map(charger -> new Charger(
                                        charger.name(), Limits.UNLIMITED, charger.powerKw(), charger.pricePerKwh()))
                                .toList(),
                        place.hasGridCap() ? UNLIMITED_KW : place.gridKw()))
                .toList();
        Disruptions open = new Disruptions(
                problem.disruptions().incidents(),
                List.of(),
                problem.disruptions().setbacks());
        return problem.toBuilder().places(places).disruptions(open).build();
    }

    private String moreTrucks(Completion more) {
        Instance instance = more.instance();
        List<Duty> added = more.added();
        int left = more.plan().missing();
        double seconds = added.stream()
                        .filter(duty -> !duty.moves().isEmpty())
                        .mapToInt(duty ->
                                duty.moves().get(duty.moves().size() - 1).end()
                                        - duty.moves().get(0).start())
                        .sum()
                * problem.stepSeconds();
        String trucks = added.stream()
                .collect(Collectors.groupingBy(
                        duty -> instance.groups()
                                .get(duty.group())
                                .graph()
                                .fleet()
                                .name(),
                        TreeMap::new,
                        Collectors.counting()))
                .entrySet()
                .stream()
                .map(fleet -> Words.count(fleet.getValue(), "more truck") + " in fleet " + fleet.getKey())
                .collect(Collectors.joining(" and "));
        String what = left == 0
                ? "the rest"
                : (more.missingBefore() - left) + " of the other " + more.missingBefore() + " containers";
        return " With " + trucks + ", " + what + " can be hauled in " + Words.duration(seconds) + " of work.";
    }

    private static String fullestOutlet(Instance instance, Usage plan) {
        ToDoubleFunction<Outlet> fullSteps =
                outlet -> IntStream.range(0, instance.clock().last())
                        .filter(step -> full(instance, plan, outlet, step))
                        .count();
        return instance.outlets().stream()
                .filter(outlet -> fullSteps.applyAsDouble(outlet) > 0)
                .max(Comparator.comparingDouble(fullSteps))
                .map(outlet -> " Further trucks find no room: " + instance.placeName(outlet.place())
                        + (outlet.charger().hasUnlimitedPlugs()
                                ? ""
                                : ", with " + Words.count(outlet.charger().plugs(), "plug") + ",")
                        + " is full or closed for "
                        + Words.duration(fullSteps.applyAsDouble(outlet)
                                * instance.clock().stepSeconds()) + ".")
                .orElse(" Further trucks need more power than the grid caps allow.");
    }

    private static boolean full(Instance instance, Usage plan, Outlet outlet, int step) {
        int grid = instance.gridOf(outlet.index());
        return plan.plugsLeft(outlet.index(), step) <= 0
                || (grid >= 0
                        && plan.kwLeft(grid, step) < instance.grids().get(grid).kw(step) / 10);
    }
}
