package org.fleetlang.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import org.fleetlang.benchmarks.peer.Peers;
import org.fleetlang.model.Configuration;
import org.fleetlang.model.io.WholeFile;
import org.fleetlang.model.json.ConfigurationJson;
import org.fleetlang.model.json.PlanJson;
import org.fleetlang.model.plan.Plan;
import org.fleetlang.solver.Planner;
import org.fleetlang.solver.Refusal;

/** One trial in a JVM of its own: solves the configuration in the first file, and writes the plan to the second. */
public final class TrialMain {
    static final int REFUSED = 2;

    private TrialMain() {}

    public static void main(String[] files) throws IOException {
        Configuration configuration = ConfigurationJson.read(Path.of(files[0]));
        try {
            Plan plan = Peers.includes(configuration.solver().method())
                    ? Peers.solve(configuration)
                    : Planner.of(configuration).withoutRemedies().solve();
            WholeFile.write(Path.of(files[1]), PlanJson.write(plan));
        } catch (Refusal refusal) {
            System.err.println(refusal.getMessage());
            System.exit(REFUSED);
        }
        // A native solver that is still winding down must not hold up the next trial.
        System.exit(0);
    }
}
