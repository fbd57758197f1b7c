package org.fleetlang.report.digest;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.fleetlang.model.Configuration;
import org.fleetlang.model.Fleet;
import org.fleetlang.model.Milepost;
import org.fleetlang.model.Problem;
import org.fleetlang.model.check.Delay;
import org.fleetlang.model.check.PlanChecker;
import org.fleetlang.model.check.Verdict;
import org.fleetlang.model.check.Violation;
import org.fleetlang.model.plan.Plan;
import org.fleetlang.model.text.Words;

/**
 * A plan with all that its replay tells.
 *
 * @param brokenRules why the plan cannot be driven under this configuration; with any, no day is shown
 * @param misses the late before the early, and the longest first
 */
public record Digest(
        Configuration configuration,
        Plan plan,
        List<String> brokenRules,
        List<Day> days,
        List<Miss> misses,
        List<StationUse> stations,
        Platoons platoons) {

    public static Digest of(Configuration configuration, Plan plan) {
        Problem problem = configuration.problem();
        Verdict verdict = new PlanChecker(problem).check(plan.vehicles());
        if (!verdict.drivable()) {
            List<String> broken =
                    verdict.violations().stream().map(Violation::describe).toList();
            return new Digest(configuration, plan, broken, List.of(), List.of(), List.of(), new Platoons(List.of()));
        }
        Map<String, List<Delay>> delaysByVehicle = verdict.delays().stream()
                .filter(delay -> Math.abs(delay.seconds()) >= Day.NOTICEABLE_SECONDS)
                .collect(Collectors.groupingBy(Delay::vehicle));
        List<String> route =
                problem.travel().route().stream().map(Milepost::place).toList();
        List<Day> days = verdict.days().stream()
                .map(trace ->
                        Day.of(trace, delaysByVehicle.getOrDefault(trace.day().id(), List.of()), route))
                .toList();
        List<Miss> misses = days.stream()
                .flatMap(day -> delaysByVehicle.getOrDefault(day.id(), List.of()).stream()
                        .map(delay -> Miss.of(delay, day)))
                .sorted(Comparator.comparing((Miss miss) -> !miss.late())
                        .thenComparingLong(miss -> -Math.round(Math.abs(miss.seconds()))))
                .toList();
        return new Digest(
                configuration,
                plan,
                List.of(),
                days,
                misses,
                StationUse.of(problem.places(), days, plan.shadowPrices()),
                new Platoons(days));
    }

    public Problem problem() {
        return configuration.problem();
    }

    /** Whether there is a plan to show, be it a partial one, or one in which it pays best that nobody drives. */
    public boolean hasPlan() {
        return hasFullPlan() || !days.isEmpty();
    }

    public boolean hasFullPlan() {
        return plan.status().hasFullPlan() && brokenRules.isEmpty();
    }

    public int vehiclesAvailable() {
        return problem().fleets().stream().mapToInt(Fleet::count).sum();
    }

    public int jobsServed() {
        return hasPlan() ? problem().jobs().size() - plan.unserved().size() : 0;
    }

    public double km() {
        return days.stream().mapToDouble(Day::km).sum();
    }

    public int charges() {
        return stations.stream().mapToInt(StationUse::charges).sum();
    }

    public double chargedKwh() {
        return stations.stream().mapToDouble(StationUse::kwh).sum();
    }

    public double start() {
        return days.stream().mapToDouble(Day::start).min().orElse(0);
    }

    public double end() {
        return days.stream().mapToDouble(Day::end).max().orElse(0);
    }

    /** In the model's currency. */
    public String money(double amount) {
        return Words.money(amount, problem().currency());
    }

    /** In the model's unit. */
    public String distance(double km) {
        return Words.distance(km, problem().distanceUnit());
    }
}
