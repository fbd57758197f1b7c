package org.fleetlang.solver;

import java.util.List;
import java.util.function.Supplier;
import org.fleetlang.model.ProblemKind;
import org.fleetlang.solver.spi.Method;

/**
 * A method as users choose it.
 *
 * @param summary one line for help, completion and the manual
 * @param replans whether it can plan a day that has begun
 */
public record MethodSpec(
        ProblemKind kind,
        String name,
        String summary,
        List<Parameter> parameters,
        boolean replans,
        Supplier<Method> factory) {
    /**
     * A plain number that tunes a method, set in the model's solver block.
     *
     * @param name one identifier, such as ants
     */
    public record Parameter(String name, String meaning, double standard, double min, double max, boolean whole) {}
}
