package sample;

import java.io.IOException;
import java.io.InputStream;
import org.fleetlang.model.Configuration;
import org.fleetlang.model.json.ConfigurationJson;
import org.fleetlang.report.Summary;
import org.fleetlang.solver.Planner;

/** Solves the configuration that the build has put on the class path. */
public final class Dispatch {
    public static void main(String[] arguments) throws IOException {
        try (InputStream json = Dispatch.class.getResourceAsStream("/fleet/harbor.json")) {
            Configuration configuration = ConfigurationJson.read(json);
            System.out.print(Summary.of(configuration, Planner.of(configuration).solve()));
        }
        System.out.println("Class path: " + System.getProperty("java.class.path"));
    }
}
