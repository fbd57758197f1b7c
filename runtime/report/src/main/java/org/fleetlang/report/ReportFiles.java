package org.fleetlang.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fleetlang.model.Configuration;
import org.fleetlang.model.json.PlanJson;
import org.fleetlang.model.plan.Plan;
import org.fleetlang.report.csv.PlanCsv;
import org.fleetlang.report.digest.Digest;
import org.fleetlang.report.geojson.PlanGeoJson;
import org.fleetlang.report.html.ReportPage;

/**
 * Writes a plan's files into a folder. The folder never holds half a file, nor files of two runs; the plan before moves to its
 * subfolder {@value #PREVIOUS}. The message of every {@link IOException} is fit to show to a user as it is.
 */
public final class ReportFiles {
    public static final String PLAN = "plan.json";
    public static final String CSV = "plan.csv";
    public static final String GEOJSON = "plan.geojson";
    public static final String PAGE = "report.html";
    public static final String PREVIOUS = "previous";

    private ReportFiles() {}

    /** Creates the folder and tries it out, so that a long solve is not spent on a plan that cannot be saved. */
    public static void prepare(Path folder) throws IOException {
        try (Staging staging = new Staging(folder)) {
            staging.add(PLAN, "{}");
        } catch (IOException fault) {
            throw new IOException(WriteFault.describe(folder, fault), fault);
        }
    }

    /**
     * Writes the files and returns them. A run with no plan gets only {@value #PLAN} and {@value #PAGE}, which say why.
     *
     * @throws IOException if they cannot all be written; then none is
     */
    public static synchronized List<Path> write(Configuration configuration, Plan plan, Path folder)
            throws IOException {
        try (Staging staging = new Staging(folder)) {
            for (Map.Entry<String, String> file :
                    render(Digest.of(configuration, plan)).entrySet()) {
                staging.add(file.getKey(), file.getValue());
            }
            moveAside(folder);
            return staging.publish();
        } catch (IOException fault) {
            throw new IOException(WriteFault.describe(folder, fault) + fateOfEarlierFiles(folder), fault);
        }
    }

    /**
     * Moves earlier results to {@value #PREVIOUS}, for when the model no longer compiles or the solve fails.
     *
     * @return whether there was a plan to move
     */
    public static synchronized boolean retire(Path folder) throws IOException {
        try {
            return moveAside(folder);
        } catch (IOException fault) {
            throw new IOException(
                    WriteFault.describe(folder, fault) + " The files there are from an earlier run.", fault);
        }
    }

    /** {@value #PLAN} comes last: once it is there, so are the others. */
    private static Map<String, String> render(Digest digest) {
        Map<String, String> files = new LinkedHashMap<>();
        files.put(PAGE, ReportPage.of(digest));
        if (digest.hasPlan()) {
            files.put(CSV, PlanCsv.of(digest));
            if (PlanGeoJson.suits(digest.problem())) {
                files.put(GEOJSON, PlanGeoJson.of(digest));
            }
        }
        files.put(PLAN, PlanJson.write(digest.plan()));
        return files;
    }

    private static boolean moveAside(Path folder) throws IOException {
        List<String> names = List.of(PLAN, CSV, GEOJSON, PAGE);
        List<Path> earlier =
                names.stream().map(folder::resolve).filter(Files::isRegularFile).toList();
        if (earlier.isEmpty()) {
            return false;
        }
        if (!earlier.contains(folder.resolve(CSV)) && saysNoPlan(folder.resolve(PLAN))) {
            // News of a failed run must not push the last real plan out of the subfolder.
            for (Path file : earlier) {
                Files.delete(file);
            }
            return false;
        }
        Path previous = Files.createDirectories(folder.resolve(PREVIOUS));
        for (String name : names) {
            Files.deleteIfExists(previous.resolve(name));
        }
        for (Path file : earlier) {
            Files.move(file, previous.resolve(file.getFileName()));
        }
        return true;
    }

    private static boolean saysNoPlan(Path file) {
        try {
            Plan plan = PlanJson.read(file);
            return plan.vehicles().isEmpty() && !plan.status().hasFullPlan();
        } catch (IOException unreadable) {
            return false;
        }
    }

    private static String fateOfEarlierFiles(Path folder) {
        try {
            return moveAside(folder) ? " The earlier plan is now in " + folder.resolve(PREVIOUS) + "." : "";
        } catch (IOException stuck) {
            return " The files there are from an earlier run.";
        }
    }
}
