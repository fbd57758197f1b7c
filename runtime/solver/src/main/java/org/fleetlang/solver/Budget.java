package org.fleetlang.solver;

import java.util.function.BooleanSupplier;
import org.fleetlang.model.SolverSettings;

/** The one deadline of a solve, and its cancellation. */
final class Budget {
    static final double DEFAULT_SECONDS = 30;
    /** Kept back from the default, so that the whole command ends within it. */
    private static final double WRAP_UP_SECONDS = 2.5;

    private final long startNanos = System.nanoTime();
    private final double seconds;
    private final BooleanSupplier cancelled;

    Budget(double seconds, BooleanSupplier cancelled) {
        this.seconds = seconds;
        this.cancelled = cancelled;
    }

    static Budget of(SolverSettings settings, BooleanSupplier cancelled) {
        double otherwise = settings.iterations() == null ? DEFAULT_SECONDS - WRAP_UP_SECONDS : Double.POSITIVE_INFINITY;
        return new Budget(settings.seconds() == null ? otherwise : settings.seconds(), cancelled);
    }

    /** A budget that starts now and ends with this one at the latest. */
    Budget slice(double most) {
        return new Budget(Math.min(most, left()), cancelled);
    }

    double elapsed() {
        return (System.nanoTime() - startNanos) / 1e9;
    }

    double left() {
        return Math.max(0, seconds - elapsed());
    }

    double used() {
        return Math.min(1, elapsed() / seconds);
    }

    boolean cancelled() {
        return cancelled.getAsBoolean();
    }

    boolean spent() {
        return elapsed() >= seconds || cancelled();
    }
}
