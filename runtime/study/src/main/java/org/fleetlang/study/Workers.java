package org.fleetlang.study;

import org.fleetlang.model.Configuration;
import org.fleetlang.model.plan.Plan;

/** Where the runs of a study are solved. */
public interface Workers extends AutoCloseable {
    /** Implemented by the Spark module, and found with {@link ServiceLoader} where that is on the class path. */
    interface Cluster {
        /** Starts a driver on the master, or throws a {@link Refusal} that says why it cannot. */
        Workers connect(String master, String study);
    }

    /** The workers as a whole have failed, as opposed to one run. */
    final class Lost extends RuntimeException {
        private static final long serialVersionUID = 1;

        public Lost(String message, Throwable cause) {
            super(message, cause);
        }
    }

    /** How many runs to have under way at once. It may change during a study. */
    int capacity();

    /** Solves one run and waits for it. Called from many threads at once. */
    Plan solve(Configuration configuration);

    /** Ends the runs under way. A second call does nothing. */
    @Override
    void close();
}
