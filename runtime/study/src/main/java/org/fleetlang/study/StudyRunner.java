package org.fleetlang.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ServiceLoader;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.fleetlang.model.Configuration;
import org.fleetlang.model.io.FileFaults;
import org.fleetlang.model.io.WholeFile;
import org.fleetlang.solver.Refusal;
import org.fleetlang.study.output.StudyCsv;
import org.fleetlang.study.output.StudyPage;
import org.fleetlang.study.result.Grid;
import org.fleetlang.study.result.Results;

/**
 * Runs a study, and writes its table and its page of charts. Finished runs are kept in the same folder, so a study
 * that is started again solves only what is missing or has changed.
 */
public final class StudyRunner {
    public static final String CSV = "study.csv";
    public static final String PAGE = "study.html";

    private final Grid grid;
    private final IntFunction<Configuration> configurations;
    private Consumer<StudyProgress> listener = progress -> {};
    private BooleanSupplier cancelled = () -> false;
    private Supplier<Workers> workers = LocalWorkers::new;

    private StudyRunner(Grid grid, IntFunction<Configuration> configurations) {
        this.grid = grid;
        this.configurations = configurations;
    }

    /**
     * A runner on this machine's cores.
     *
     * @param configurations gives the configuration of a run when it is due, on any thread. For a combination that is
     *     not a valid model it throws a {@link Refusal}, whose message goes into that run's row
     */
    public static StudyRunner of(Grid grid, IntFunction<Configuration> configurations) {
        return new StudyRunner(grid, configurations);
    }

    /** Hears of each finished run, on the thread that called {@link #run}. */
    public StudyRunner onProgress(Consumer<StudyProgress> value) {
        listener = value;
        return this;
    }

    /** Once it says yes, the runs under way are dropped and the finished ones are written. */
    public StudyRunner cancelWhen(BooleanSupplier value) {
        cancelled = value;
        return this;
    }

    /**
     * Solves on Spark, not on this machine's cores.
     *
     * @throws Refusal if the Spark module is not on the class path
     */
    public StudyRunner onSpark(String master) {
        Workers.Cluster cluster = ServiceLoader.load(Workers.Cluster.class, StudyRunner.class.getClassLoader())
                .findFirst()
                .orElseThrow(() ->
                        new Refusal("a master needs Spark, which is not part of this installation. Leave it out to use"
                                + " this machine's cores, run ./fleet from a checkout, or write the runs to a file with"
                                + " fleet study --pack and hand that to spark-submit (see docs/studies.md)"));
        return on(() -> cluster.connect(master, grid.name()));
    }

    /** Solves on these workers, which are closed at the end. */
    public StudyRunner on(Supplier<Workers> value) {
        workers = value;
        return this;
    }

    /**
     * Runs what is missing, and writes {@link #CSV} and {@link #PAGE} into the folder.
     *
     * @throws IOException with a message for the user, if the folder cannot be written
     * @throws Refusal if a cluster cannot be reached or is lost
     */
    public Results run(Path folder) throws IOException {
        Path csv = folder.resolve(CSV);
        Path page = folder.resolve(PAGE);
        writing(
                folder,
                () -> Files.delete(Files.createTempFile(
                        Files.createDirectories(folder.resolve(KeptRuns.FOLDER)), ".fleet-", ".tmp")));

        Results results;
        try (Workers open = workers.get()) {
            // Should this start be killed, the tables of an earlier model must not pass for its results.
            writing(csv, () -> Files.deleteIfExists(csv));
            writing(page, () -> Files.deleteIfExists(page));
            OneRun oneRun = new OneRun(configurations, new KeptRuns(folder), open);
            results = new Dispatcher(grid, oneRun, listener).run(open, cancelled);
        }
        writing(csv, () -> WholeFile.write(csv, out -> StudyCsv.write(results, out)));
        writing(page, () -> WholeFile.write(page, StudyPage.of(results)));
        return results;
    }

    /** Writes every run's configuration to one file, which the job jar solves under spark-submit. */
    public void pack(Path file) throws IOException {
        writing(file, () -> StudyPack.write(grid, configurations, file));
    }

    private interface FileWork {
        void run() throws IOException;
    }

    private static void writing(Path path, FileWork work) throws IOException {
        try {
            work.run();
        } catch (IOException fault) {
            throw new IOException(FileFaults.cannotWrite(path, fault), fault);
        }
    }
}
