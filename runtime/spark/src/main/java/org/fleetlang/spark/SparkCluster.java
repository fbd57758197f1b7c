package org.fleetlang.spark;

import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.spark.SparkConf;
import org.fleetlang.solver.Refusal;
import org.fleetlang.study.Workers;

/** Connects the fleet command to a master, and ships the job jar to its executors. */
public final class SparkCluster implements Workers.Cluster {
    private static final String JOB_JAR = "fleet-spark-job.jar";
    private static final String LOOPBACK = "127.0.0.1";

    @Override
    public Workers connect(String master, String study) {
        SparkConf conf = new SparkConf().setMaster(master).setIfMissing("spark.ui.enabled", "false");
        if (master.startsWith("local")) {
            conf.setIfMissing("spark.driver.host", LOOPBACK)
                    .setIfMissing("spark.driver.bindAddress", LOOPBACK)
                    .setIfMissing("spark.master.rest.enabled", "false");
        }
        boolean ownWorkers = master.startsWith("local-cluster");
        if (ownWorkers && (System.getenv("SPARK_HOME") == null || System.getenv("SPARK_LOCAL_IP") == null)) {
            throw new Refusal("local-cluster starts its executors from SPARK_HOME and listens on SPARK_LOCAL_IP;"
                    + " set the first to a Spark installation and the second to " + LOOPBACK);
        }
        if (ownWorkers || !master.startsWith("local")) {
            conf.setIfMissing("spark.jars", jobJar().toUri().toString());
        }
        return SparkWorkers.start(conf, study);
    }

    private static Path jobJar() {
        try {
            Path own = Path.of(SparkCluster.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
            Path jar = own.resolveSibling(JOB_JAR);
            if (!Files.isRegularFile(jar)) {
                throw new Refusal("the executors need " + jar
                        + ", which is missing; build it with mvn -pl runtime/spark -am package");
            }
            return jar;
        } catch (URISyntaxException unplaced) {
            throw new IllegalStateException("the class path names no file for this class", unplaced);
        }
    }
}
