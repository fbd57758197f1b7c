package org.fleetlang.solver.corridor.trip;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import org.fleetlang.model.RestRule;
import org.jspecify.annotations.Nullable;

/**
 * A truck's rest rules. Its state is one debt for each rule, and less is better: the driving since the last rest, or the
 * pause still owed on a stretch.
 */
public final class Rests {
    private final Rule[] rules;

    /**
     * A pause of that length after so much driving, or else spread over the stops from first to last.
     *
     * @param driving infinity for a rule on a stretch
     */
    public record Rule(double seconds, double driving, int first, int last) {
        public boolean recurs() {
            return Double.isFinite(driving);
        }

        public boolean covers(int stop) {
            return first <= stop && stop <= last;
        }
    }

    /** Only a pause between two drives counts, so none at home or at the finish. */
    Rests(List<RestRule> declared, int home, int finish, ToIntFunction<String> stops) {
        List<Rule> found = new ArrayList<>();
        for (RestRule rule : declared) {
            if (rule instanceof RestRule.Every every && Double.isFinite(every.drivingSeconds())) {
                found.add(new Rule(every.seconds(), every.drivingSeconds(), home + 1, finish - 1));
            } else if (rule instanceof RestRule.Between between && between.seconds() > 0) {
                found.add(new Rule(
                        between.seconds(),
                        Double.POSITIVE_INFINITY,
                        Math.max(home + 1, stops.applyAsInt(between.first())),
                        Math.min(finish - 1, stops.applyAsInt(between.last()))));
            }
        }
        rules = found.toArray(Rule[]::new);
    }

    public int size() {
        return rules.length;
    }

    public Rule rule(int index) {
        return rules[index];
    }

    double[] atHome() {
        double[] debts = new double[rules.length];
        for (int i = 0; i < rules.length; i++) {
            debts[i] = rules[i].recurs() ? 0 : rules[i].seconds();
        }
        return debts;
    }

    /** The pause at this stop that would clear one rule's debt. */
    public double clearingPause(double[] debts, int rule, int stop) {
        if (debts[rule] <= 0 || !rules[rule].covers(stop)) {
            return 0;
        }
        return rules[rule].recurs() ? rules[rule].seconds() : debts[rule];
    }

    /** The pause that cannot be put off, before a drive of that length. */
    public double leastPause(double[] debts, int stop, double drive) {
        double least = 0;
        for (int i = 0; i < rules.length; i++) {
            if (rules[i].recurs()
                    ? debts[i] + drive > rules[i].driving() + Corridor.SLACK_SECONDS
                    : stop == rules[i].last()) {
                least = Math.max(least, clearingPause(debts, i, stop));
            }
        }
        return least;
    }

    /** The debts after a pause at a stop and the drive from it, or null if that breaks a rule. */
    public double @Nullable [] after(double[] debts, int stop, double pause, double drive) {
        if (rules.length == 0) {
            return debts;
        }
        double[] next = new double[rules.length];
        for (int i = 0; i < rules.length; i++) {
            Rule rule = rules[i];
            if (rule.recurs()) {
                next[i] = drive + (pause >= rule.seconds() - Corridor.SLACK_SECONDS ? 0 : debts[i]);
                if (next[i] > rule.driving() + Corridor.SLACK_SECONDS) {
                    return null;
                }
            } else {
                double owed = debts[i] - (rule.covers(stop) ? pause : 0);
                next[i] = owed > Corridor.SLACK_SECONDS ? owed : 0;
                if (next[i] > 0 && stop >= rule.last()) {
                    return null;
                }
            }
        }
        return next;
    }
}
