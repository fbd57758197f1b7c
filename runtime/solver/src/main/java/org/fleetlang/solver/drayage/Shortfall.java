package org.fleetlang.solver.drayage;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fleetlang.model.Fleet;
import org.fleetlang.model.Limits;
import org.fleetlang.model.Load;
import org.fleetlang.model.Problem;
import org.fleetlang.model.plan.Activity;
import org.fleetlang.model.plan.Unserved;
import org.fleetlang.model.plan.VehicleDay;
import org.fleetlang.model.text.Words;
import org.fleetlang.solver.drayage.greedy.Greedy;
import org.fleetlang.solver.drayage.network.Days;
import org.fleetlang.solver.drayage.network.Duty;
import org.fleetlang.solver.drayage.network.Instance;
import org.fleetlang.solver.drayage.network.Outlet;
import org.fleetlang.solver.drayage.network.Usage;
import org.fleetlang.solver.drayage.pricing.Pricer;
import org.fleetlang.solver.spi.Run;

/** Says with numbers why a best plan leaves containers behind, by asking what one truck can do and what more trucks would. */
final class Shortfall {
    private static final int MOST_NAMED = 3;
    /** Each load that is looked into takes several searches. */
    private static final int MOST_EXAMINED = 20;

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
            return;
        }
        for (Load load : problem.loads()) {
            long left = load.containers() - hauled(load);
            if (left > 0 && !load.optional()) {
                String reason = (left < load.containers()
                                ? "the best plan hauls " + (load.containers() - left) + " of its " + load.containers()
                                        + " containers"
                                : "the best plan hauls none of it")
                        + (causes.size() < MOST_EXAMINED && run.underway() == null
                                ? "; " + new LoneTruck(problem, load, until, run::stopped).describe()
                                : "");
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

    private long hauled(Load load) {
        return days.stream()
                .flatMap(day -> day.activities().stream())
                .filter(activity ->
                        activity instanceof Activity.Deliver drop && drop.job().equals(load.name()))
                .count();
    }

    /** Completes the plan with as many further trucks as it takes. */
    private String remedy() {
        int spare = (int) Math.min(
                Limits.VEHICLES / 10,
                problem.loads().stream()
                        .mapToLong(load -> load.containers() - hauled(load))
                        .sum());
        List<Fleet> larger = problem.fleets().stream()
                .map(fleet -> fleet.toBuilder().count(fleet.count() + spare).build())
                .toList();
        Instance instance = new Instance(problem.toBuilder().fleets(larger).build(), run.underway(), until, null);
        Usage plan = Usage.of(instance, new Days(instance, days).earlierDuties());
        int known = plan.duties().size();
        int missing = plan.missing();
        try (Pricer pricer = new Pricer(instance, 1, run::stopped)) {
            new Greedy(instance, pricer, run::stopped).complete(plan);
        }
        List<Duty> added = plan.duties().subList(known, plan.duties().size());
        if (added.isEmpty()) {
            return fullestOutlet(instance, plan);
        }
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
        String what = plan.missing() == 0
                ? "the rest"
                : (missing - plan.missing()) + " of the other " + missing + " containers";
        return " With " + trucks + ", " + what + " can be hauled in " + Words.duration(seconds) + " of work."
                + (plan.missing() == 0 ? "" : fullestOutlet(instance, plan));
    }

    private static String fullestOutlet(Instance instance, Usage plan) {
        ToDoubleFunction<Outlet> fullSteps =
                outlet -> IntStream.range(0, instance.clock().last())
                        .filter(step -> outlet.charger().plugs() > 0 && plan.plugsLeft(outlet.index(), step) <= 0)
                        .count();
        return instance.outlets().stream()
                .max(Comparator.comparingDouble(fullSteps))
                .filter(outlet -> fullSteps.applyAsDouble(outlet) > 0)
                .map(outlet -> " Further trucks find no room: " + instance.placeName(outlet.place()) + ", with "
                        + Words.count(outlet.charger().plugs(), "plug") + ", is full or closed for "
                        + Words.duration(fullSteps.applyAsDouble(outlet)
                                * instance.clock().stepSeconds()) + ".")
                .orElse("");
    }
}
