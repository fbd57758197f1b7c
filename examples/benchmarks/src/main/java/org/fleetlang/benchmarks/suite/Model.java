package org.fleetlang.benchmarks.suite;

import java.io.IOException;
import org.fleetlang.model.Configuration;
import org.jspecify.annotations.Nullable;

/**
 * One model to solve. It is compiled only when a trial needs it.
 *
 * @param best the best known result, where there is one
 */
public record Model(String name, Source source, @Nullable Best best) {

    /** Makes the configuration from the folder of shared data. */
    public interface Source {
        Configuration load() throws IOException;
    }

    /**
     * A record.
     *
     * @param vehicles where they rank first; the amount is then the distance, and otherwise the cost
     */
    public record Best(@Nullable Integer vehicles, double amount) {}
}
