package org.fleetlang.solver.drayage.columns;

import org.fleetlang.solver.drayage.network.Horizon;
import org.fleetlang.solver.drayage.network.Instance;
import org.fleetlang.solver.drayage.network.Repetition;
import org.jspecify.annotations.Nullable;

/**
 * The plans that a bound must hold for.
 *
 * @param withinHorizon whether those that end by the instance's horizon are enough
 * @param repetition otherwise, what a proof for the later ones rests on; null if there is nothing
 */
public record Reach(boolean withinHorizon, @Nullable Repetition repetition) {
    public static final Reach HORIZON = new Reach(true, null);

    public static Reach beyond(Instance instance, Horizon horizon) {
        return new Reach(false, Repetition.of(instance, horizon));
    }
}
