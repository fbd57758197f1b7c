package org.fleetlang.benchmarks.table;

import static org.fleetlang.benchmarks.table.Markdown.figure;
import static org.fleetlang.benchmarks.table.Markdown.seconds;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fleetlang.benchmarks.suite.Model;
import org.fleetlang.benchmarks.suite.Result;
import org.fleetlang.benchmarks.suite.Target;
import org.fleetlang.model.text.Words;

/** A row for each trial. A model's reference is its best known cost, or without one the cheapest in the table. */
public final class TrialTable {
    private final List<Result> results;

    private TrialTable(List<Result> results) {
        this.results = results;
    }

    public static String of(List<Result> results) {
        return new TrialTable(results).render();
    }

    private String render() {
        boolean severalSeeds =
                results.stream().anyMatch(result -> result.trial().seed() != 1);
        return new Markdown<>(results)
                .text("model", result -> result.trial().model().name())
                .text("method", result -> result.trial().method())
                .number(
                        "seed",
                        result -> severalSeeds ? String.valueOf(result.trial().seed()) : "")
                .number(
                        "limit",
                        result -> result.trial().seconds() == null
                                ? ""
                                : Words.number(result.trial().seconds(), 2) + " s")
                .text("status", Result::outcome)
                .number("cost", result -> figure(result.cost(), 2, ""))
                .number("above reference", result -> Markdown.percentAbove(result.cost(), reference(result)))
                .number("proved gap", result -> figure(100 * result.gap(), 2, "%"))
                .number("first plan", result -> seconds(result.firstPlanSeconds()))
                .number("reference reached", result -> seconds(reached(result)))
                .number("times later", this::timesLater)
                .number("ended", result -> seconds(result.seconds()))
                .text("target", TrialTable::targets)
                .render();
    }

    private double reference(Result result) {
        Model.Best best = result.trial().model().best();
        return best != null
                ? best.amount()
                : sameModel(result).mapToDouble(Result::cost).min().orElseThrow();
    }

    private double reached(Result result) {
        return result.secondsToReach(reference(result));
    }

    /** Against the model's first method. */
    private String timesLater(Result result) {
        Result first = sameModel(result).findFirst().orElseThrow();
        if (first.trial().method().equals(result.trial().method()) || !Double.isFinite(reached(first))) {
            return "";
        }
        return Double.isFinite(reached(result)) ? figure(reached(result) / reached(first), 1, "") : "never";
    }

    private Stream<Result> sameModel(Result result) {
        return results.stream()
                .filter(other -> other.trial()
                        .model()
                        .name()
                        .equals(result.trial().model().name()));
    }

    private static String targets(Result result) {
        return result.trial().targets().stream()
                .map((Target target) -> target.text() + (target.test().test(result) ? ": met" : ": **missed**"))
                .collect(Collectors.joining("; "));
    }
}
