package org.fleetlang.cli;

import java.nio.file.Path;
import org.fleetlang.compiler.SolveOptions;
import org.fleetlang.model.Configuration;
import org.fleetlang.model.plan.Plan;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Keeps what a plan has done by a time, and plans the rest under the changed model.",
        sortOptions = false,
        abbreviateSynopsis = true)
final class ReplanCommand implements Subcommand {
    @Parameters(index = "0", paramLabel = "FILE", description = "The changed model.")
    Path file = Path.of("");

    @Parameters(index = "1", paramLabel = "PLAN", description = "The earlier plan.json.")
    Path plan = Path.of("");

    @Option(
            names = "--at",
            required = true,
            paramLabel = "TIME",
            description = "The time now, such as 09:30. Required.")
    String at = "";

    @Mixin
    SolverOptions solver = new SolverOptions();

    @Mixin
    ModelOptions model = new ModelOptions();

    @Mixin
    PlanOutput output = new PlanOutput();

    @Override
    public int run(Terminal terminal) {
        SolveOptions options = solver.parsed();
        double now = SolveOptions.moment("at", at);
        return output.deliver(terminal, plan, progress -> {
            Source source = model.read(file, terminal);
            Configuration configuration = options.applyTo(source.configuration());
            Plan earlier = PlanFile.read(plan);
            return new PlanOutput.Outcome(
                    source, configuration, progress.planner(configuration).replan(earlier, now));
        });
    }
}
