package org.fleetlang.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.fleetlang.benchmarks.suite.Data;
import org.fleetlang.benchmarks.suite.Result;
import org.fleetlang.benchmarks.suite.Suite;
import org.fleetlang.benchmarks.suite.Suites;
import org.fleetlang.benchmarks.suite.Trial;
import org.fleetlang.benchmarks.table.RecordTable;
import org.fleetlang.benchmarks.table.TrialTable;
import org.fleetlang.model.text.Words;
import org.fleetlang.solver.Refusal;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The benchmark command. */
@Command(
        name = "examples/benchmarks/run",
        sortOptions = false,
        description = "Runs methods and peers side by side, checks every plan, and prints Markdown tables.")
public final class Benchmarks implements Callable<Integer> {
    static final Path ROOT =
            Path.of(System.getProperty("fleet.root", ".")).toAbsolutePath().normalize();

    private final PrintWriter out;
    private final PrintWriter err;

    @Parameters(paramLabel = "SUITE", description = "The suites to run, or all. With none, they are listed.")
    private List<String> names = List.of();

    @Mixin
    private Selection selection = new Selection();

    @Option(
            names = "--cores",
            paramLabel = "N",
            description = "Run trials side by side on up to N cores (default: ${DEFAULT-VALUE}).")
    private int cores = 2;

    @Option(names = "--details", description = "For a public set, also print a row for each instance.")
    private boolean details;

    @Option(
            names = "--resume",
            description = "Take the plans of an earlier run where there are any, and check them again.")
    private boolean resume;

    @Option(
            names = "--data",
            paramLabel = "FOLDER",
            description = "Holds models/ and benchmarks/ (default: shared, beside the repository).")
    private Path data = ROOT.resolveSibling("shared");

    @Option(
            names = "--out",
            paramLabel = "FOLDER",
            description = "For configurations, plans and logs (default: examples/benchmarks/target/runs).")
    private Path folder = ROOT.resolve("examples/benchmarks/target/runs");

    private Benchmarks(PrintWriter out, PrintWriter err) {
        this.out = out;
        this.err = err;
    }

    public static void main(String[] arguments) {
        // A trial must not outlive a command that is stopped.
        Runtime.getRuntime()
                .addShutdownHook(
                        new Thread(() -> ProcessHandle.current().children().forEach(ProcessHandle::destroy)));
        System.exit(run(new PrintWriter(System.out, true, UTF_8), new PrintWriter(System.err, true, UTF_8), arguments));
    }

    static int run(PrintWriter out, PrintWriter err, String... arguments) {
        CommandLine command = new CommandLine(new Benchmarks(out, err));
        command.getCommandSpec().mixinStandardHelpOptions(true);
        return command.setOut(out).setErr(err).execute(arguments);
    }

    /** Returns 1 if a plan is broken or the data cannot be read, and 2 for wrong usage. A missed target is no failure. */
    @Override
    public Integer call() throws InterruptedException {
        try {
            if (cores < 1) {
                throw new Refusal("--cores must be above 0");
            }
            return names.isEmpty() ? list() : measure();
        } catch (Refusal usage) {
            err.println("error: " + usage.getMessage());
            return 2;
        } catch (NoSuchFileException missing) {
            err.println("error: there is no " + missing.getFile()
                    + "; name the folder of models and instances with --data");
            return 1;
        } catch (IOException fault) {
            err.println("error: " + fault.getMessage());
            return 1;
        }
    }

    private int list() throws IOException {
        for (Suite suite : Suites.ALL) {
            List<Trial> trials = trials(suite);
            out.println(String.format(
                    Locale.ROOT,
                    "%-17s %3d trials, at most %-9s %s",
                    suite.name(),
                    trials.size(),
                    Words.duration(Trials.mostSeconds(trials, cores)),
                    suite.title()));
        }
        return 0;
    }

    private int measure() throws IOException, InterruptedException {
        List<Result> all = new ArrayList<>();
        for (Suite suite : names.equals(List.of("all"))
                ? Suites.ALL
                : names.stream().map(Benchmarks::suite).toList()) {
            List<Result> results = new Trials(folder.resolve(suite.name()), cores, resume, err).run(trials(suite));
            if (!results.isEmpty()) {
                print(suite, results);
            }
            all.addAll(results);
        }
        if (all.isEmpty()) {
            throw new Refusal("no trial of these suites has such a model and method");
        }
        return all.stream().anyMatch(Result::broken) ? 1 : 0;
    }

    private void print(Suite suite, List<Result> results) {
        out.println("### " + suite.title() + "\n");
        out.println("Suite `" + suite.name() + "`, "
                + Words.count(results.get(0).trial().threads(), "thread") + " each.\n");
        if (suite.goal() == null) {
            out.println(TrialTable.of(results));
            return;
        }
        out.println(RecordTable.summary(results, selection.keepsWholeSets() ? suite.goal() : null));
        if (details || results.stream().anyMatch(Result::broken)) {
            out.println(RecordTable.details(results));
        }
    }

    private List<Trial> trials(Suite suite) throws IOException {
        if (!Files.isDirectory(data)) {
            throw new NoSuchFileException(data.toString());
        }
        return selection.of(suite.trials().list(new Data(data)));
    }

    private static Suite suite(String name) {
        return Suites.ALL.stream()
                .filter(suite -> suite.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new Refusal("there is no suite " + name + "; choose all, or from "
                        + Suites.ALL.stream().map(Suite::name).collect(Collectors.joining(", "))));
    }
}
