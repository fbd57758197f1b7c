package org.fleetlang.benchmarks.suite;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Trials that share a table.
 *
 * @param trials reads the list of instances, so it needs the data folder
 * @param goal for a public set that is summed up against its records; null for a table with a row per trial
 */
public record Suite(
        String name, String title, Trials trials, @Nullable Goal goal) {

    public interface Trials {
        List<Trial> list(Data data) throws IOException;
    }

    /** What the default method should achieve over a whole set; infinity where nothing is asked. */
    public record Goal(double extraVehicles, double meanPercent) {
        static final Goal NONE = new Goal(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
    }
}
