package org.fleetlang.spark;

import java.util.List;
import java.util.Objects;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.fleetlang.model.Configuration;
import org.fleetlang.model.json.ConfigurationJson;
import org.fleetlang.model.plan.Plan;
import org.fleetlang.solver.Refusal;
import org.fleetlang.study.Workers;

/**
 * Solves each run as a job of one task. So a plan is kept as soon as it exists, a slow run holds up no other, and
 * Spark itself repeats the runs of an executor that dies.
 */
final class SparkWorkers implements Workers {
    private final JavaSparkContext spark;

    private SparkWorkers(JavaSparkContext spark) {
        this.spark = spark;
    }

    static Workers start(SparkConf conf, String study) {
        try {
            return new SparkWorkers(
                    new JavaSparkContext(conf.setIfMissing("spark.app.name", "Fleetlang study " + study)));
        } catch (Exception failure) {
            // Scala throws checked exceptions that it does not declare.
            throw new Refusal("Spark did not start on master " + conf.get("spark.master", "(none)") + ": "
                    + firstLine(failure) + ". A master looks like local[4] or spark://host:7077");
        }
    }

    /** Twice the cores, so that an executor has its next run at hand, and a cluster that grows sees the demand. */
    @Override
    public int capacity() {
        return spark.sc().isStopped() ? 1 : 2 * spark.defaultParallelism();
    }

    @Override
    public Plan solve(Configuration configuration) {
        return RemoteRun.planOf(submit(ConfigurationJson.write(configuration)));
    }

    @Override
    public void close() {
        spark.close();
    }

    private String submit(String configuration) {
        try {
            return spark.parallelize(List.of(configuration), 1)
                    .map(new RemoteRun())
                    .collect()
                    .get(0);
        } catch (Exception failure) {
            throw new Workers.Lost("Spark gave up on a run: " + firstLine(failure), failure);
        }
    }

    private static String firstLine(Exception failure) {
        return Objects.requireNonNullElse(failure.getMessage(), failure.toString())
                .lines()
                .findFirst()
                .orElse("");
    }
}
