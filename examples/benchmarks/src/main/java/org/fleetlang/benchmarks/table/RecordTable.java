package org.fleetlang.benchmarks.table;

import static org.fleetlang.benchmarks.table.Markdown.figure;
import static org.fleetlang.benchmarks.table.Markdown.seconds;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.fleetlang.benchmarks.suite.Model.Best;
import org.fleetlang.benchmarks.suite.Result;
import org.fleetlang.benchmarks.suite.Suite.Goal;
import org.fleetlang.benchmarks.suite.Trial;
import org.fleetlang.model.text.Words;
import org.jspecify.annotations.Nullable;

/** A public set against its records. Where vehicles rank first, distance is compared only if their numbers agree. */
public final class RecordTable {
    private RecordTable() {}

    /**
     * A row for each method and seed.
     *
     * @param goal of the method search; null where only part of the set was run, or under other limits
     */
    public static String summary(List<Result> results, @Nullable Goal goal) {
        List<List<Result>> groups = List.copyOf(results.stream()
                .collect(
                        Collectors.groupingBy(result -> label(result.trial()), LinkedHashMap::new, Collectors.toList()))
                .values());
        boolean vehiclesFirst = results.stream().anyMatch(result -> Double.isFinite(extraVehicles(result)));
        return new Markdown<>(groups)
                .text("method", group -> label(group.get(0).trial()))
                .number(
                        "time each",
                        group -> Words.duration(
                                Objects.requireNonNullElse(group.get(0).trial().seconds(), Double.POSITIVE_INFINITY)))
                .number(
                        "full plans",
                        group -> group.stream()
                                        .filter(result -> result.plan() != null)
                                        .count() + " of " + group.size())
                .number("extra vehicles", group -> vehiclesFirst ? figure(totalExtraVehicles(group), 0, "") : "")
                .number(
                        "at the record's vehicles",
                        group -> vehiclesFirst
                                ? String.valueOf(
                                        finite(group, RecordTable::percentAbove).count())
                                : "")
                .number(
                        vehiclesFirst ? "mean extra distance" : "mean above record",
                        group -> figure(mean(group, RecordTable::percentAbove), 2, "%"))
                .number(
                        "worst",
                        group -> figure(
                                finite(group, RecordTable::percentAbove).max().orElse(Double.NaN), 2, "%"))
                .number(
                        "records reached",
                        group -> String.valueOf(group.stream()
                                .filter(RecordTable::reachesRecord)
                                .count()))
                .number("mean first plan", group -> seconds(mean(group, Result::firstPlanSeconds)))
                .number(
                        "longest run",
                        group -> seconds(finite(group, Result::seconds).max().orElse(Double.NaN)))
                .text(
                        "target",
                        group -> goal != null && group.get(0).trial().method().equals("search")
                                ? verdict(group, goal)
                                : "")
                .render();
    }

    /** A row for each trial. */
    public static String details(List<Result> results) {
        return new Markdown<>(results)
                .text("instance", result -> result.trial().model().name())
                .text("method", result -> label(result.trial()))
                .text("status", Result::outcome)
                .number("vehicles", result -> result.plan() == null ? "" : String.valueOf(result.vehicles()))
                .number("extra vehicles", result -> figure(extraVehicles(result), 0, ""))
                .number("distance or cost", result -> figure(amount(result), 2, ""))
                .number(
                        "record",
                        result -> result.trial().model().best() == null
                                ? ""
                                : figure(result.trial().model().best().amount(), 2, ""))
                .number("above record", result -> figure(percentAbove(result), 2, "%"))
                .number("first plan", result -> seconds(result.firstPlanSeconds()))
                .number("best plan", result -> seconds(result.secondsToReach(result.cost())))
                .number("ended", result -> seconds(result.seconds()))
                .render();
    }

    private static String verdict(List<Result> group, Goal goal) {
        boolean allPlanned = group.stream().allMatch(result -> result.plan() != null);
        List<String> parts = new ArrayList<>();
        if (Double.isFinite(goal.extraVehicles())) {
            parts.add(Words.number(goal.extraVehicles(), 0) + " extra"
                    + met(allPlanned && totalExtraVehicles(group) <= goal.extraVehicles()));
        }
        if (Double.isFinite(goal.meanPercent())) {
            parts.add(Words.number(goal.meanPercent(), 2) + " %"
                    + met(allPlanned && mean(group, RecordTable::percentAbove) <= goal.meanPercent()));
        }
        return String.join("; ", parts);
    }

    private static String met(boolean met) {
        return met ? ": met" : ": **missed**";
    }

    private static String label(Trial trial) {
        return trial.method() + (trial.seed() == 1 ? "" : ", seed " + trial.seed());
    }

    private static double totalExtraVehicles(List<Result> group) {
        return finite(group, RecordTable::extraVehicles).reduce(Double::sum).orElse(Double.NaN);
    }

    private static double extraVehicles(Result result) {
        Best best = result.trial().model().best();
        return result.plan() == null || best == null || best.vehicles() == null
                ? Double.NaN
                : result.vehicles() - best.vehicles();
    }

    private static double amount(Result result) {
        Best best = result.trial().model().best();
        return best != null && best.vehicles() != null ? result.km() : result.cost();
    }

    private static double percentAbove(Result result) {
        Best best = result.trial().model().best();
        boolean comparable = best != null && (best.vehicles() == null || extraVehicles(result) == 0);
        return best != null && comparable ? 100 * (amount(result) - best.amount()) / best.amount() : Double.NaN;
    }

    private static boolean reachesRecord(Result result) {
        Best best = result.trial().model().best();
        return best != null
                && (extraVehicles(result) < 0
                        || (Double.isFinite(percentAbove(result)) && amount(result) <= best.amount() + 0.01));
    }

    private static double mean(List<Result> group, ToDoubleFunction<Result> figure) {
        return finite(group, figure).average().orElse(Double.NaN);
    }

    private static DoubleStream finite(List<Result> group, ToDoubleFunction<Result> figure) {
        return group.stream().mapToDouble(figure).filter(Double::isFinite);
    }
}
