package org.fleetlang.solver;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.fleetlang.model.check.Verdict;
import org.fleetlang.model.plan.Progress;
import org.fleetlang.model.plan.ShadowPrice;
import org.fleetlang.model.plan.Unserved;
import org.fleetlang.model.plan.VehicleDay;
import org.jspecify.annotations.Nullable;

/** What a method has reported so far: its best plan, its bound and its words. */
final class Findings {
    private static final int MOST_SAMPLES = 400;

    private final Budget budget;
    private final Consumer<Progress> listener;
    private final List<Progress> history = new ArrayList<>();
    private final Set<String> notes = new LinkedHashSet<>();
    private final Map<String, Unserved> reasons = new HashMap<>();
    private List<ShadowPrice> shadowPrices = List.of();
    private @Nullable List<VehicleDay> days;
    private int missing = Integer.MAX_VALUE;
    private double cost = Double.POSITIVE_INFINITY;
    private double bound = Double.NEGATIVE_INFINITY;
    private @Nullable String infeasible;
    private boolean closed;
    private volatile double gap = Double.POSITIVE_INFINITY;

    /** The findings at the end of a run; {@code days} is null where there is not even a partial plan. */
    record Result(
            @Nullable List<VehicleDay> days,
            double bound,
            @Nullable String infeasible,
            Map<String, Unserved> reasons,
            List<String> notes,
            List<ShadowPrice> shadowPrices,
            List<Progress> history) {}

    Findings(Budget budget, Consumer<Progress> listener) {
        this.budget = budget;
        this.listener = listener;
    }

    synchronized void offer(List<VehicleDay> offered, Verdict verdict) {
        double total = verdict.cost().total();
        if (verdict.missing() < missing || (verdict.missing() == missing && total < cost - 1e-7)) {
            days = List.copyOf(offered);
            missing = verdict.missing();
            cost = total;
            publish();
        }
    }

    synchronized void bound(double value) {
        if (value > bound && Double.isFinite(value)) {
            bound = value;
            publish();
        }
    }

    synchronized double bestCost() {
        return missing == 0 ? cost : Double.POSITIVE_INFINITY;
    }

    double gap() {
        return gap;
    }

    /** Returns whether this is the first such reason, which is the one kept. */
    synchronized boolean infeasible(String reason) {
        boolean first = infeasible == null;
        infeasible = first ? reason : infeasible;
        return first;
    }

    synchronized void unserved(Unserved reason) {
        reasons.put(reason.job(), reason);
    }

    synchronized void note(String sentence) {
        notes.add(sentence);
    }

    synchronized void shadowPrices(List<ShadowPrice> prices) {
        shadowPrices = List.copyOf(prices);
    }

    /** After this the listener hears nothing more, even from a method that is still winding down. */
    synchronized Result close() {
        closed = true;
        return new Result(
                days, bound, infeasible, Map.copyOf(reasons), List.copyOf(notes), shadowPrices, List.copyOf(history));
    }

    private void publish() {
        Progress progress =
                new Progress(budget.elapsed(), missing == 0 ? cost : null, Double.isFinite(bound) ? bound : null);
        if (closed || (progress.cost() == null && progress.bound() == null)) {
            return;
        }
        gap = Objects.requireNonNullElse(progress.gap(), Double.POSITIVE_INFINITY);
        if (history.size() == MOST_SAMPLES) {
            // The opening samples stay: they hold the first plan.
            for (int i = MOST_SAMPLES - 2; i > MOST_SAMPLES / 8; i -= 2) {
                history.remove(i);
            }
        }
        history.add(progress);
        listener.accept(progress);
    }
}
