package org.fleetlang.solver.drayage;

import java.util.List;
import org.fleetlang.model.ProblemKind;
import org.fleetlang.solver.MethodSpec;

/** The methods for drayage problems, the default first. */
public final class DrayageMethods {
    public static final List<MethodSpec> ALL = List.of(
            new MethodSpec(
                    ProblemKind.DRAYAGE,
                    "columns",
                    "column generation with branching; proves how close its plan is to the optimum",
                    List.of(),
                    true,
                    Columns::new),
            new MethodSpec(
                    ProblemKind.DRAYAGE,
                    "slblr",
                    "the paper's surrogate level-based Lagrangian relaxation",
                    Slblr.PARAMETERS,
                    false,
                    Slblr::new),
            new MethodSpec(
                    ProblemKind.DRAYAGE,
                    "shortest-path",
                    "the paper's baseline: the default search with trucks held to shortest paths",
                    List.of(),
                    false,
                    ShortestPath::new),
            new MethodSpec(
                    ProblemKind.DRAYAGE,
                    "milp",
                    "the compact time-expanded model, exact for small cases",
                    List.of(),
                    false,
                    Milp::new));

    private DrayageMethods() {}
}
