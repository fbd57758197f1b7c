package org.fleetlang.benchmarks;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.fleetlang.benchmarks.peer.Peers;
import org.fleetlang.model.json.ConfigurationJson;
import org.fleetlang.model.json.PlanJson;
import org.fleetlang.solver.Refusal;

/** One peer in a JVM of its own: solves the configuration in a file, and prints the plan. */
public final class PeerMain {
    private PeerMain() {}

    public static void main(String[] files) throws IOException {
        try {
            System.out.writeBytes(PlanJson.write(Peers.solve(ConfigurationJson.read(Path.of(files[0]))))
                    .getBytes(StandardCharsets.UTF_8));
            System.out.flush();
        } catch (Refusal refusal) {
            System.err.println(refusal.getMessage());
            System.exit(Trials.REFUSED);
        }
        // A native solver that is still winding down must not hold up the next trial.
        System.exit(0);
    }
}
