package org.fleetlang.cli;

import java.nio.file.Path;
import org.fleetlang.compiler.SolveOptions;
import org.fleetlang.model.Configuration;
import org.fleetlang.model.plan.Plan;
import org.fleetlang.solver.Planner;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Plans a model, and prints a summary. Ctrl-C ends with the best plan so far.",
        sortOptions = false,
        abbreviateSynopsis = true)
final class SolveCommand implements Subcommand {
    @Parameters(paramLabel = "FILE", description = "A model or a compiled configuration.")
    Path file = Path.of("");

    @Mixin
    SolverOptions solver = new SolverOptions();

    @Mixin
    ModelOptions model = new ModelOptions();

    @Mixin
    PlanOutput output = new PlanOutput();

    @Option(names = "--start", paramLabel = "PLAN", description = "Starts from an earlier plan.json.")
    @Nullable
    Path start;

    @Override
    public int run(Terminal terminal) {
        SolveOptions options = solver.parsed();
        return output.deliver(terminal, start, progress -> {
            Source source = model.read(file, terminal);
            Configuration configuration = options.applyTo(source.evenIfInfeasible());
            Plan earlier = start == null ? null : PlanFile.read(start);
            Planner planner = progress.planner(configuration);
            return new PlanOutput.Outcome(
                    source, configuration, (earlier == null ? planner : planner.startFrom(earlier)).solve());
        });
    }
}
