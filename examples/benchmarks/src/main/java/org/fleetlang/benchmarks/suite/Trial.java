package org.fleetlang.benchmarks.suite;

import java.util.List;
import org.fleetlang.model.SolverSettings;
import org.fleetlang.model.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * One run of a method or a peer on a model.
 *
 * @param seconds null to let it end by itself
 */
public record Trial(
        Model model, String method, @Nullable Double seconds, int threads, long seed, List<Target> targets) {

    public Trial withSeconds(double value) {
        return new Trial(model, method, value, threads, seed, List.of());
    }

    public Trial withSeed(long value) {
        return new Trial(model, method, seconds, threads, value, targets);
    }

    public String id() {
        return model.name() + "." + method + "." + (seconds == null ? "free" : Words.number(seconds, 3) + "s") + ".t"
                + threads + ".seed" + seed;
    }

    public SolverSettings settings() {
        SolverSettings settings =
                SolverSettings.DEFAULTS.withMethod(method).withThreads(threads).withSeed(seed);
        return seconds == null ? settings : settings.withSeconds(seconds);
    }
}
