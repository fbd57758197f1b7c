package org.fleetlang.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.fleetlang.model.Fleet;
import org.fleetlang.model.Load;
import org.fleetlang.model.Problem;
import org.fleetlang.model.text.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(description = "Validates models, and lists every error and warning.")
final class CheckCommand implements Subcommand {
    @Parameters(paramLabel = "FILE", arity = "1..*", description = "Models or compiled configurations.")
    List<Path> files = new ArrayList<>();

    @Mixin
    ModelOptions model = new ModelOptions();

    @Override
    public int run(Terminal terminal) {
        int status = Exit.DONE;
        for (Path file : files) {
            try {
                Source source = model.read(file, terminal);
                terminal.out()
                        .println(file + ": ok, "
                                + describe(source.configuration().problem()) + source.warningCount());
            } catch (Failure e) {
                terminal.err().println("fleet: " + e.getMessage());
                status = Math.max(status, e.status());
            }
        }
        return status;
    }

    private static String describe(Problem problem) {
        String jobs = switch (problem.kind()) {
            case CORRIDOR -> Words.count(problem.travel().route().size(), "stop");
            case DRAYAGE ->
                Words.count(problem.loads().stream().mapToInt(Load::containers).sum(), "container");
            case DELIVERY -> Words.count(problem.orders().size(), "order");
            case BOOKINGS -> Words.count(problem.bookings().size(), "booking");
        };
        return problem.kind().keyword() + " with "
                + Words.count(problem.fleets().stream().mapToInt(Fleet::count).sum(), "vehicle") + ", " + jobs + " and "
                + Words.count(
                        problem.places().stream()
                                .filter(place -> !place.chargers().isEmpty())
                                .count(),
                        "station");
    }
}
