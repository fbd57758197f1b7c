package org.fleetlang.model.plan;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.fleetlang.model.CostTerm;

/** What a plan costs. The terms are weighted, so they add up to the total; a term of zero is left out. */
public record Cost(double total, String currency, Map<CostTerm, Double> terms) {
    public Cost {
        terms = Collections.unmodifiableMap(new TreeMap<>(terms));
    }

    public double term(CostTerm term) {
        return terms.getOrDefault(term, 0.0);
    }

    /** How far the total may be from the best, as a share of the total, given a lower bound. */
    public static double gap(double total, double bound) {
        return total - bound <= 1e-6 ? 0 : (total - bound) / Math.max(Math.abs(total), 1e-6);
    }
}
