package org.fleetlang.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.fleetlang.compiler.Compilation;
import org.fleetlang.compiler.SolveOptions;
import org.fleetlang.compiler.Study;
import org.fleetlang.compiler.StudyVariants;
import org.fleetlang.model.Configuration;
import org.fleetlang.study.StudyRunner;
import org.fleetlang.study.output.StudySummary;
import org.fleetlang.study.result.Axis;
import org.fleetlang.study.result.Grid;
import org.fleetlang.study.result.Results;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description =
                "Solves every combination of a study, and writes a table and charts. Started again, it goes on where it stopped.",
        sortOptions = false,
        abbreviateSynopsis = true)
final class StudyCommand implements Subcommand {
    private static final int INTERRUPTED = 130;

    @Parameters(index = "0", paramLabel = "FILE", description = "The model.")
    Path file = Path.of("");

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "NAME",
            description = "The study, where the model has several.")
    @Nullable
    String name;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Where study.csv, study.html and the finished runs go (./MODEL-NAME).")
    @Nullable
    Path out;

    @Option(
            names = "--master",
            paramLabel = "URL",
            description = "Runs on this Spark master, not on this machine's cores.")
    @Nullable
    String master;

    @Option(
            names = {"-q", "--quiet"},
            description = "Shows no progress.")
    private boolean quiet;

    @Option(
            names = "--pack",
            paramLabel = "STUDY.zip",
            description = "Only writes the runs to this file, for spark-submit.")
    @Nullable
    Path pack;

    @Mixin
    SolverOptions solver = new SolverOptions();

    @Mixin
    ModelOptions model = new ModelOptions();

    @Override
    public int run(Terminal terminal) {
        SolveOptions options = solver.parsed();
        Source source = model.read(file, terminal);
        Configuration base = options.applyTo(source.evenIfInfeasible());
        Compilation compilation = source.compilation();
        if (compilation == null) {
            throw new Failure(
                    Exit.USAGE, file + " is a compiled configuration, which holds no study; give the .fleet file");
        }
        Study study = chosen(compilation.studies());
        StudyVariants variants = new StudyVariants(compilation, study, model.compileOptions(), options);
        StudyRunner runner = StudyRunner.of(
                new Grid(
                        study.name(),
                        study.axes().stream()
                                .map(axis -> new Axis(axis.path(), axis.values()))
                                .toList()),
                variants);
        try {
            if (pack != null) {
                OutputFile.refuseInputs(pack, source.inputs());
                runner.pack(pack);
                return Exit.DONE;
            }
            return run(
                    master == null ? runner : runner.onSpark(master),
                    out == null ? Path.of(base.name() + "-" + variants.folderName()) : out,
                    terminal);
        } catch (IOException e) {
            throw new Failure(Exit.INVALID, String.valueOf(e.getMessage()));
        }
    }

    private int run(StudyRunner runner, Path folder, Terminal terminal) throws IOException {
        Results results;
        try (ProgressLine progress = new ProgressLine(terminal, quiet)) {
            progress.start("starting");
            results = runner.onProgress(state -> progress.update(state.describe()))
                    .cancelWhen(terminal.interrupted())
                    .run(folder);
        }
        StudySummary.of(results).lines().forEach(terminal.out()::println);
        terminal.err().println("Wrote " + folder.resolve(StudyRunner.CSV) + ", " + folder.resolve(StudyRunner.PAGE));
        return results.errors() > 0 ? Exit.INVALID : results.complete() ? Exit.DONE : INTERRUPTED;
    }

    private Study chosen(List<Study> studies) {
        if (studies.isEmpty()) {
            throw new Failure(
                    Exit.INVALID,
                    file
                            + " has no study; declare one, as in study Sizing { vary Truck.battery { 300 kWh, 400 kWh } }");
        }
        List<Study> matching = studies.stream()
                .filter(study -> name == null || study.name().equals(name))
                .toList();
        if (matching.size() != 1) {
            throw new Failure(
                    Exit.USAGE,
                    file + (name == null ? " has several studies" : " has no study " + name) + "; name one of "
                            + studies.stream().map(Study::name).collect(Collectors.joining(", ")));
        }
        return matching.get(0);
    }
}
