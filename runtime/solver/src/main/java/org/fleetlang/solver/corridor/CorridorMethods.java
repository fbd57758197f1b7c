package org.fleetlang.solver.corridor;

import java.util.List;
import java.util.function.Supplier;
import org.fleetlang.model.ProblemKind;
import org.fleetlang.solver.MethodSpec;
import org.fleetlang.solver.spi.Method;

/** The methods for corridor problems, the default first. */
public final class CorridorMethods {
    static final MethodSpec.Parameter BEAM = new MethodSpec.Parameter(
            "beam", "how many partial trips of a truck go on from each stop", 8, 1, 1000, true);

    static final MethodSpec.Parameter WARM = new MethodSpec.Parameter(
            "warm", "moves of the search for each truck to find a start; 0 for none", 500, 0, 1_000_000, true);

    static final MethodSpec.Parameter TUNED = new MethodSpec.Parameter(
            "tuned",
            "1 for the paper's solver settings (no cuts, no probing), 0 for the back end's own",
            1,
            0,
            1,
            true);

    public static final List<MethodSpec> ALL = List.of(
            new MethodSpec(
                    ProblemKind.CORRIDOR,
                    "search",
                    "reroutes a few trucks at a time, and proves a bound by pricing the plugs",
                    List.of(BEAM),
                    true,
                    SearchMethod::new),
            other(
                    "milp",
                    "the paper's mixed-integer program; exact, for a few trucks",
                    List.of(WARM, TUNED),
                    () -> new ExactMethod(false)),
            other(
                    "benders",
                    "the same program by Benders decomposition, as in the paper's appendix",
                    List.of(WARM),
                    () -> new ExactMethod(true)),
            other("alone", "baseline: the search without platoons", List.of(BEAM), AloneMethod::new),
            other(
                    "uncoordinated",
                    "baseline: each truck plans for itself, then queues",
                    List.of(),
                    UncoordinatedMethod::new));

    private CorridorMethods() {}

    private static MethodSpec other(
            String name, String summary, List<MethodSpec.Parameter> parameters, Supplier<Method> factory) {
        return new MethodSpec(ProblemKind.CORRIDOR, name, summary, parameters, false, factory);
    }
}
