package org.fleetlang.benchmarks.suite;

import java.util.function.Predicate;
import org.fleetlang.model.SolverSettings;
import org.fleetlang.model.text.Words;

/** What a trial should achieve within its time limit. */
public record Target(String text, Predicate<Result> test) {

    static Target cost(double most) {
        return new Target("at most " + Words.number(most, 2), result -> result.cost() <= most + Result.ROUNDING);
    }

    static Target costUnder(double limit) {
        return new Target("under " + Words.number(limit, 2), result -> result.cost() < limit - Result.ROUNDING);
    }

    static Target within(double percent, double best) {
        return new Target(
                "within " + Words.number(percent, 2) + " %",
                result -> result.cost() <= best + Math.abs(best) * percent / 100);
    }

    static Target proved() {
        return new Target("proved", result -> result.gap() <= SolverSettings.OPTIMAL_GAP);
    }

    static Target gap(double percent) {
        return new Target("gap " + Words.number(percent, 2) + " %", result -> result.gap() <= percent / 100);
    }

    static Target firstPlan(double seconds) {
        return new Target("first plan in " + Words.duration(seconds), result -> result.firstPlanSeconds() <= seconds);
    }

    static Target endsWithin(double seconds) {
        return new Target(
                "ends in " + Words.duration(seconds), result -> result.plan() != null && result.seconds() <= seconds);
    }
}
