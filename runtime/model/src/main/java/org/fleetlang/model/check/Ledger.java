package org.fleetlang.model.check;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.fleetlang.model.CostTerm;
import org.fleetlang.model.Fleet;
import org.fleetlang.model.Problem;
import org.fleetlang.model.plan.Cost;
import org.jspecify.annotations.Nullable;

/** Collects the costs, delays and broken rules of one plan. */
final class Ledger {
    private final Problem problem;
    private final double[] terms = new double[CostTerm.values().length];
    private final List<Violation> violations = new ArrayList<>();
    private final List<Delay> delays = new ArrayList<>();

    Ledger(Problem problem) {
        this.problem = problem;
    }

    Account open(String vehicle, Fleet fleet) {
        return new Account(this, vehicle, fleet, problem.ratesOf(fleet));
    }

    void broken(Rule rule, @Nullable String vehicle, @Nullable Double time, String message) {
        violations.add(new Violation(rule, vehicle, time, message));
    }

    void pay(CostTerm term, double amount) {
        add(terms, term, amount);
    }

    @SuppressWarnings("EnumOrdinal") // The array is private, and an EnumMap would box on every activity.
    static void add(double[] amounts, CostTerm term, double amount) {
        amounts[term.ordinal()] += amount;
    }

    void delayed(Delay delay) {
        if (Math.abs(delay.seconds()) > Tolerance.SECONDS) {
            delays.add(delay);
        }
    }

    Cost total() {
        return weigh(terms);
    }

    Cost weigh(double[] amounts) {
        Map<CostTerm, Double> weighted = new EnumMap<>(CostTerm.class);
        double total = 0;
        CostTerm[] all = CostTerm.values();
        for (int i = 0; i < all.length; i++) {
            double amount = amounts[i] * problem.weight(all[i]);
            total += amount;
            if (Math.abs(amount) > 1e-7) {
                weighted.put(all[i], amount);
            }
        }
        return new Cost(total, problem.currency(), weighted);
    }

    List<Violation> violations() {
        return List.copyOf(violations);
    }

    List<Delay> delays() {
        return List.copyOf(delays);
    }
}
