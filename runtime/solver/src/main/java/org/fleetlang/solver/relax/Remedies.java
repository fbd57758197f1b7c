package org.fleetlang.solver.relax;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.fleetlang.model.Problem;
import org.fleetlang.model.plan.Plan;
import org.fleetlang.model.plan.Remedy;
import org.fleetlang.model.plan.Unserved;
import org.jspecify.annotations.Nullable;

/** Eases one limit at a time as little as will do. Every remedy is confirmed by a plan; none is proved to be the least. */
public final class Remedies {
    private static final int MOST = 3;

    /** Solves an eased problem until its first full plan. */
    @FunctionalInterface
    public interface Trial {
        /** The cost of the plan, or null if none was found. */
        @Nullable
        Double costOf(Problem eased);
    }

    private Remedies() {}

    public static List<Remedy> find(Problem problem, Plan failed, Trial trial, BooleanSupplier stopped) {
        List<Remedy> remedies = new ArrayList<>();
        for (Relaxation relaxation : Relaxations.of(
                problem, failed.unserved().stream().map(Unserved::job).collect(Collectors.toSet()))) {
            if (remedies.size() == MOST || stopped.getAsBoolean()) {
                break;
            }
            Remedy remedy = smallest(relaxation, trial, stopped);
            if (remedy != null) {
                remedies.add(remedy);
            }
        }
        return remedies;
    }

    /** Tries the furthest step first, since most limits are not to blame, then works up from the smallest and halves. */
    private static @Nullable Remedy smallest(Relaxation relaxation, Trial trial, BooleanSupplier stopped) {
        int fails = 0;
        int works = relaxation.mostSteps();
        Double cost = trial.costOf(relaxation.eased().apply(works));
        if (cost == null) {
            return null;
        }
        while (works - fails > 1 && !stopped.getAsBoolean()) {
            int steps = Math.min(4 * fails + 1, (fails + works) / 2);
            Double found = trial.costOf(relaxation.eased().apply(steps));
            if (found == null) {
                fails = steps;
            } else {
                works = steps;
                cost = found;
            }
        }
        return new Remedy(relaxation.subject(), relaxation.wording().apply(works), cost);
    }
}
