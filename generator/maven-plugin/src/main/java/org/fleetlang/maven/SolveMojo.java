package org.fleetlang.maven;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.fleetlang.compiler.Compilation;
import org.fleetlang.compiler.CompileOptions;
import org.fleetlang.language.source.Inputs;
import org.fleetlang.language.source.Severity;
import org.fleetlang.model.Configuration;
import org.fleetlang.model.io.FileFaults;
import org.fleetlang.model.json.ConfigurationJson;
import org.fleetlang.model.json.PlanJson;
import org.fleetlang.model.plan.Plan;
import org.fleetlang.model.plan.Progress;
import org.fleetlang.model.plan.Remedy;
import org.fleetlang.model.text.Words;
import org.fleetlang.report.Itineraries;
import org.fleetlang.report.ReportFiles;
import org.fleetlang.report.Summary;
import org.fleetlang.solver.Planner;
import org.fleetlang.solver.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * Plans each model, logs a summary, and writes plan.json, plan.csv, report.html and, for geo models, plan.geojson to its output folder.
 * Also works with no pom.
 */
@Mojo(name = "solve", requiresProject = false, threadSafe = true)
public final class SolveMojo extends SolvingMojo {
    /** Starts from this earlier plan.json. */
    @Parameter(property = "fleet.start")
    @Nullable
    File start;

    /** Logs each vehicle's day after the summary. */
    @Parameter(property = "fleet.itineraries", defaultValue = "false")
    boolean itineraries;

    /** Prints the plan as JSON on standard output. Run Maven with -q to get nothing else. */
    @Parameter(property = "fleet.json", defaultValue = "false")
    boolean json;

    /** Whether the build fails where a model is infeasible or no full plan is found. */
    @Parameter(property = "fleet.failOnNoPlan", defaultValue = "true")
    boolean failOnNoPlan = true;

    @Override
    void run(List<ModelFile> files, BuildLog log) throws IOException {
        try (Interruption interruption = new Interruption()) {
            if (files.size() == 1 && files.get(0).isConfiguration()) {
                demandFullPlan(
                        files.get(0), solve(files.get(0), readConfiguration(files.get(0)), interruption, log), log);
                return;
            }
            for (Map.Entry<ModelFile, Compilation> entry : compile(files).entrySet()) {
                if (!interruption.requested()) {
                    solve(entry.getKey(), entry.getValue(), interruption, log);
                }
            }
        }
    }

    /** A model that is proved to have no plan is an error, but still goes to the planner, which looks for remedies. */
    private void solve(ModelFile file, Compilation compilation, Interruption interruption, BuildLog log)
            throws IOException {
        report(file, compilation, log);
        Configuration configuration =
                compilation.hasErrors() ? compilation.infeasibleConfiguration() : compilation.configuration();
        Plan plan = configuration == null ? null : solve(file, configuration, interruption, log);
        for (Remedy remedy : plan == null ? List.<Remedy>of() : plan.remedies()) {
            log.add(compilation.diagnostic(
                    remedy.subject(), Severity.WARNING, "remedy", "there is a plan with " + remedy.change()));
        }
        if (!compilation.hasErrors()) {
            demandFullPlan(file, plan, log);
        }
    }

    private void demandFullPlan(ModelFile file, @Nullable Plan plan, BuildLog log) {
        if (failOnNoPlan && plan != null && !plan.status().hasFullPlan()) {
            log.error(file.path() + " has no full plan: "
                    + (plan.notes().isEmpty()
                            ? "its status is " + plan.status().keyword()
                            : plan.notes().get(0)));
        }
    }

    /** Returns null after logging a refusal. */
    private @Nullable Plan solve(ModelFile file, Configuration compiled, Interruption interruption, BuildLog log)
            throws IOException {
        Path folder = folderOf(file);
        ReportFiles.prepare(folder);
        Plan earlier = start == null ? null : readPlan(start.toPath());
        getLog().info("Solving " + file.name());
        try {
            Configuration configuration = solveOptions().applyTo(compiled);
            ProgressLog progress = new ProgressLog(getLog());
            Planner planner = Planner.of(configuration)
                    .onProgress(state -> progress.now(describe(state)))
                    .cancelWhen(interruption::requested);
            Plan plan = (earlier == null ? planner : planner.startFrom(earlier)).solve();
            show(configuration, plan);
            ReportFiles.write(configuration, plan, folder);
            getLog().info("Wrote " + folder.resolve(ReportFiles.PAGE) + " and the plan beside it");
            return plan;
        } catch (Refusal refusal) {
            retireResults(file);
            log.error(file.path() + ": " + refusal.getMessage());
            return null;
        } catch (RuntimeException | OutOfMemoryError fault) {
            retireResults(file);
            throw fault;
        }
    }

    /** A plan that this run starts from is its input, and stays. */
    @Override
    void retireResults(ModelFile file) throws IOException {
        if (start == null
                || !Inputs.identity(start.toPath())
                        .equals(Inputs.identity(folderOf(file).resolve(ReportFiles.PLAN)))) {
            super.retireResults(file);
        }
    }

    private static String describe(Progress state) {
        Double gap = state.gap();
        return Words.number(state.seconds(), 1) + " s: "
                + (state.cost() == null ? "no plan yet" : "cost " + Words.number(state.cost(), 2))
                + (gap == null ? "" : ", gap " + Words.percent(gap));
    }

    private void show(Configuration configuration, Plan plan) {
        Summary.of(configuration, plan).lines().forEach(getLog()::info);
        if (itineraries) {
            Itineraries.of(configuration, plan).lines().forEach(getLog()::info);
        }
        if (json) {
            System.out.writeBytes(PlanJson.write(plan).getBytes(StandardCharsets.UTF_8));
            System.out.flush();
        }
    }

    private Configuration readConfiguration(ModelFile file) throws IOException {
        if (!compileOptions().equals(CompileOptions.NONE)) {
            throw new Refusal(
                    file.path()
                            + " is a compiled configuration, which fleet.scenario and fleet.set cannot change; give them with the .fleet file");
        }
        try {
            return ConfigurationJson.read(file.path());
        } catch (IOException fault) {
            retireResults(file);
            throw new IOException(FileFaults.cannotRead(file.path(), fault), fault);
        }
    }

    private static Plan readPlan(Path file) throws IOException {
        try {
            return PlanJson.read(file);
        } catch (IOException fault) {
            throw new IOException(FileFaults.cannotRead(file, fault), fault);
        }
    }
}
