package org.fleetlang.compiler;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Which variant of a model to compile.
 *
 * @param sets each as PATH=VALUE, such as "Tractor.battery=400 kWh"; applied in order, after the scenario
 */
public record CompileOptions(@Nullable String scenario, List<String> sets) {
    /** The model as it is written. */
    public static final CompileOptions NONE = new CompileOptions(null, List.of());

    public CompileOptions {
        sets = List.copyOf(sets);
    }

    /** These options with further sets after their own. */
    public CompileOptions plus(List<String> more) {
        return new CompileOptions(
                scenario, Stream.concat(sets.stream(), more.stream()).toList());
    }
}
