package org.fleetlang.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.fleetlang.model.Configuration;
import org.fleetlang.model.json.PlanJson;
import org.fleetlang.model.plan.Plan;
import org.fleetlang.report.Itineraries;
import org.fleetlang.report.ReportFiles;
import org.fleetlang.report.Summary;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where a plan goes: the options for it, and the run that fills them. */
final class PlanOutput {
    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Writes plan.json, plan.csv, report.html and, for geo models, plan.geojson there.")
    @Nullable
    Path folder;

    @Option(names = "--json", description = "Prints the plan as JSON, and nothing else.")
    boolean json;

    @Option(names = "--itineraries", description = "Prints each vehicle's day after the summary.")
    boolean itineraries;

    @Option(
            names = {"-q", "--quiet"},
            description = "Shows no progress.")
    boolean quiet;

    /** A plan with the model that it is for. */
    record Outcome(Source source, Configuration configuration, Plan plan) {}

    /**
     * Runs the planning and delivers its plan. If it fails, the folder's earlier plan is moved aside, so that it cannot pass for
     * the new one, unless it is this run's input.
     */
    int deliver(Terminal terminal, @Nullable Path inputPlan, Function<ProgressLine, Outcome> planning) {
        onFolder(ReportFiles::prepare);
        Outcome outcome;
        try (ProgressLine progress = new ProgressLine(terminal, quiet)) {
            outcome = planning.apply(progress);
        } catch (RuntimeException | OutOfMemoryError e) {
            retire(terminal, inputPlan);
            throw e;
        }
        print(terminal, outcome);
        onFolder(place -> {
            List<Path> files = ReportFiles.write(outcome.configuration(), outcome.plan(), place);
            terminal.err().println("Wrote " + files.stream().map(Path::toString).collect(Collectors.joining(", ")));
        });
        return outcome.plan().status().hasFullPlan()
                ? Exit.DONE
                : outcome.source().hasErrors() ? Exit.INVALID : Exit.NO_PLAN;
    }

    private void print(Terminal terminal, Outcome outcome) {
        Plan plan = outcome.plan();
        terminal.out().print(json ? PlanJson.write(plan) : Summary.of(outcome.configuration(), plan));
        if (itineraries && !json) {
            terminal.out().print("\n" + Itineraries.of(outcome.configuration(), plan));
        }
        terminal.out().flush();
        plan.remedies().forEach(remedy -> outcome.source().point(remedy, terminal));
    }

    private void retire(Terminal terminal, @Nullable Path inputPlan) {
        onFolder(place -> {
            boolean isInput = inputPlan != null && OutputFile.same(inputPlan, place.resolve(ReportFiles.PLAN));
            if (!isInput && ReportFiles.retire(place)) {
                terminal.err().println("The earlier plan is now in " + place.resolve(ReportFiles.PREVIOUS));
            }
        });
    }

    private interface FolderWork {
        void on(Path folder) throws IOException;
    }

    private void onFolder(FolderWork work) {
        try {
            if (folder != null) {
                work.on(folder);
            }
        } catch (IOException e) {
            throw new Failure(Exit.INVALID, String.valueOf(e.getMessage()));
        }
    }
}
