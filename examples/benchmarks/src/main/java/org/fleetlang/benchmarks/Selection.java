package org.fleetlang.benchmarks;

import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.fleetlang.benchmarks.suite.Trial;
import org.fleetlang.solver.Refusal;
import picocli.CommandLine.Option;

/** The options that narrow a suite or change its trials. */
final class Selection {
    @Option(
            names = "--models",
            split = ",",
            paramLabel = "NAME",
            description = "Only these models or instances; * stands for any text.")
    private List<String> models = List.of();

    @Option(names = "--methods", split = ",", paramLabel = "NAME", description = "Only these methods and peers.")
    private List<String> methods = List.of();

    @Option(
            names = "--time",
            paramLabel = "SECONDS",
            description = "A shorter limit for the trials that have a longer one; their targets lapse.")
    private double mostSeconds = Double.POSITIVE_INFINITY;

    @Option(names = "--seeds", paramLabel = "N", description = "Run every trial with seeds 1 to N.")
    private int seeds;

    List<Trial> of(List<Trial> trials) {
        if (!(mostSeconds > 0) || seeds < 0) {
            throw new Refusal("--time and --seeds must be above 0");
        }
        return trials.stream()
                .filter(trial -> matches(models, trial.model().name()) && matches(methods, trial.method()))
                .map(trial -> Objects.requireNonNullElse(trial.seconds(), Double.MAX_VALUE) > mostSeconds
                        ? trial.withSeconds(mostSeconds)
                        : trial)
                .flatMap(this::seeded)
                .toList();
    }

    /** Whether a goal for a whole set at its own limit still applies. */
    boolean keepsWholeSets() {
        return models.isEmpty() && Double.isInfinite(mostSeconds);
    }

    private Stream<Trial> seeded(Trial trial) {
        if (seeds == 0) {
            return Stream.of(trial);
        }
        return trial.seed() == 1 ? LongStream.rangeClosed(1, seeds).mapToObj(trial::withSeed) : Stream.empty();
    }

    private static boolean matches(List<String> patterns, String name) {
        return patterns.isEmpty()
                || patterns.stream()
                        .anyMatch(pattern -> name.matches(Pattern.quote(pattern).replace("*", "\\E.*\\Q")));
    }
}
