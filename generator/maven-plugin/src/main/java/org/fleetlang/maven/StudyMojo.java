package org.fleetlang.maven;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.fleetlang.compiler.Compilation;
import org.fleetlang.compiler.Study;
import org.fleetlang.compiler.StudyVariants;
import org.fleetlang.model.SolverSettings;
import org.fleetlang.model.text.Words;
import org.fleetlang.study.StudyRunner;
import org.fleetlang.study.output.StudySummary;
import org.fleetlang.study.result.Axis;
import org.fleetlang.study.result.Grid;
import org.fleetlang.study.result.Results;
import org.jspecify.annotations.Nullable;

/**
 * Runs the models' studies on all cores, and writes study.csv and study.html to a subfolder for each. Finished runs are kept, so a
 * study goes on where it stopped. Also works with no pom.
 */
@Mojo(name = "study", requiresProject = false, threadSafe = true)
public final class StudyMojo extends SolvingMojo {
    /** Only the study with this name. By default, all. */
    @Parameter(property = "fleet.study")
    @Nullable
    String study;

    @Override
    void run(List<ModelFile> files, BuildLog log) throws IOException {
        // A mistyped option fails here, and not once in every row.
        solveOptions().applyTo(SolverSettings.DEFAULTS);
        List<String> declared = new ArrayList<>();
        try (Interruption interruption = new Interruption()) {
            for (Map.Entry<ModelFile, Compilation> entry : compile(files).entrySet()) {
                Compilation compilation = entry.getValue();
                if (!compilation.provedInfeasible()) {
                    report(entry.getKey(), compilation, log);
                }
                for (Study candidate : compilation.studies()) {
                    declared.add(candidate.name());
                    boolean sound = !compilation.hasErrors() || compilation.provedInfeasible();
                    if (sound && (study == null || study.equals(candidate.name())) && !interruption.requested()) {
                        run(entry.getKey(), compilation, candidate, interruption, log);
                    }
                }
            }
        }
        if (!files.isEmpty() && !log.hasErrors() && (study == null ? declared.isEmpty() : !declared.contains(study))) {
            nothingToRun(declared, log);
        }
    }

    private void run(ModelFile file, Compilation compilation, Study chosen, Interruption interruption, BuildLog log)
            throws IOException {
        Grid grid = new Grid(
                chosen.name(),
                chosen.axes().stream()
                        .map(axis -> new Axis(axis.path(), axis.values()))
                        .toList());
        StudyVariants variants = new StudyVariants(compilation, chosen, compileOptions(), solveOptions());
        Path folder = folderOf(file).resolve(variants.folderName());
        getLog().info("Study " + chosen.name() + " of " + file.name() + ": " + Words.count(grid.runs(), "run"));
        ProgressLog progress = new ProgressLog(getLog());
        Results results = StudyRunner.of(grid, variants)
                .onProgress(state -> progress.now(state.describe()))
                .cancelWhen(interruption::requested)
                .run(folder);
        StudySummary.of(results).lines().forEach(getLog()::info);
        getLog().info("Wrote " + folder.resolve(StudyRunner.PAGE) + " and " + StudyRunner.CSV);
        if (results.errors() > 0) {
            log.error(file.path() + ": study " + chosen.name() + " has errors in "
                    + Words.count(results.errors(), "run") + "; see " + folder.resolve(StudyRunner.CSV));
        }
    }

    /** In a build of several modules, the study may well be in another. */
    private void nothingToRun(List<String> declared, BuildLog log) {
        String message = declared.isEmpty()
                ? "There is no study; declare one in a model, as in study Sizing { vary Truck.battery { 300 kWh, 400 kWh } }"
                : "fleet.study is '" + study + "', but the studies are " + String.join(", ", declared);
        if (modules.size() > 1) {
            getLog().warn(message);
        } else {
            log.error(message);
        }
    }

    /** The tables of a model that no longer compiles go. The finished runs stay, and bring them back at no cost. */
    @Override
    void retireResults(ModelFile file) throws IOException {
        if (!Files.isDirectory(folderOf(file))) {
            return;
        }
        try (DirectoryStream<Path> studies =
                Files.newDirectoryStream(folderOf(file), folder -> Files.isDirectory(folder.resolve("runs")))) {
            for (Path folder : studies) {
                Files.deleteIfExists(folder.resolve(StudyRunner.CSV));
                Files.deleteIfExists(folder.resolve(StudyRunner.PAGE));
            }
        }
    }
}
