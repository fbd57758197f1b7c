package org.fleetlang.model.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.fleetlang.model.json.PlanJson;
import org.fleetlang.model.plan.Plan;

/** Runs ../shared/tools/referee.py, which replays a plan apart from the product. */
public final class Referee {
    public record Ruling(boolean accepted, String output) {}

    private Referee() {}

    public static Ruling judge(Path model, Plan plan) throws IOException, InterruptedException {
        List<String> command = List.of(
                Shared.program("python3").toString(),
                "-B",
                Shared.path("tools/referee.py").toString(),
                model.toString());
        Path file = Files.createTempFile("plan", ".json");
        try {
            Files.writeString(file, PlanJson.write(plan));
            Process process = new ProcessBuilder(Stream.concat(command.stream(), Stream.of(file.toString()))
                            .toList())
                    .redirectErrorStream(true)
                    .start();
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
            return new Ruling(process.waitFor() == 0, output);
        } finally {
            Files.delete(file);
        }
    }

    public static void accepts(Path model, Plan plan) throws IOException, InterruptedException {
        Ruling ruling = judge(model, plan);
        assertThat(ruling.accepted())
                .as("the referee on %s: %s", model, ruling.output())
                .isTrue();
    }
}
