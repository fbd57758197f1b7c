package org.fleetlang.study;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Optional;
import org.fleetlang.model.Configuration;
import org.fleetlang.model.io.FileFaults;
import org.fleetlang.model.io.WholeFile;
import org.fleetlang.model.json.ConfigurationJson;
import org.fleetlang.model.json.PlanJson;
import org.fleetlang.model.plan.Plan;

/** The plans of finished runs, each in a file named by the content of its configuration. */
final class KeptRuns {
    static final String FOLDER = "runs";
    private static final int KEY_BYTES = 16;

    private final Path studyFolder;

    KeptRuns(Path studyFolder) {
        this.studyFolder = studyFolder;
    }

    /** Where a run's plan is kept, relative to the study's folder.  */
    static String fileOf(Configuration configuration) {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");

            byte[] key = digest.digest(ConfigurationJson.write(configuration).getBytes(UTF_8));
            return FOLDER + "/" + HexFormat.of().formatHex(key, 0, KEY_BYTES) + ".json";
        } catch (NoSuchAlgorithmException absent) {
            throw new IllegalStateException("every Java has SHA-256", absent);
        }
    }

    /** A file that cannot be read counts as missing, so its run is made again. */
    Optional<Plan> find(String file) {
        try {
            return Optional.of(PlanJson.read(studyFolder.resolve(file)));
        } catch (IOException missingOrDamaged) {
            return Optional.empty();
        }
    }

    void keep(String file, Plan plan) {
        Path path = studyFolder.resolve(file);
        try {
            WholeFile.write(path, PlanJson.write(plan));
        } catch (IOException fault) {
            throw new UncheckedIOException(new IOException(FileFaults.cannotWrite(path, fault), fault));
        }
    }
}
