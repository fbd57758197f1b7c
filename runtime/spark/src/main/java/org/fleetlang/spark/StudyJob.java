package org.fleetlang.spark;

import java.io.IOException;
import java.nio.file.Path;
import org.apache.spark.SparkConf;
import org.fleetlang.model.text.Words;
import org.fleetlang.solver.Refusal;
import org.fleetlang.study.StudyPack;
import org.fleetlang.study.StudyProgress;
import org.fleetlang.study.output.StudySummary;
import org.fleetlang.study.result.Results;

/** The job jar's main class: solves a packed study on the master that spark-submit was given. */
public final class StudyJob {
    private static final int PROGRESS_LINES = 20;

    private StudyJob() {}

    public static void main(String[] arguments) {
        if (arguments.length != 2) {
            exit(
                    2,
                    "usage: spark-submit --master URL fleet-spark-job.jar STUDY.zip FOLDER\nWrite STUDY.zip with: fleet study MODEL.fleet --pack STUDY.zip");
        }
        Path pack = Path.of(arguments[0]);
        try (StudyPack study = StudyPack.open(pack)) {
            Results results = study.runner()
                    .on(() -> SparkWorkers.start(new SparkConf(), String.valueOf(pack.getFileName())))
                    .onProgress(StudyJob::show)
                    .run(Path.of(arguments[1]));
            System.out.print(StudySummary.of(results));
            if (results.errors() > 0) {
                exit(1, "error: " + Words.count(results.errors(), "run") + " could not be made");
            }
        } catch (IOException | Refusal fault) {
            exit(1, "error: " + fault.getMessage());
        }
    }

    private static void show(StudyProgress progress) {
        if (progress.done() % Math.max(1, progress.runs() / PROGRESS_LINES) == 0) {
            System.err.println(progress.describe());
        }
    }

    private static void exit(int status, String message) {
        System.err.println(message);
        System.exit(status);
    }
}
