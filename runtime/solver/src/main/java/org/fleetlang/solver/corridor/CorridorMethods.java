package org.fleetlang.solver.corridor;

import java.util.List;
import org.fleetlang.solver.MethodSpec;

/** The methods for corridor problems, the default first. */
public final class CorridorMethods {
    public static final List<MethodSpec> ALL = List.of();

    private CorridorMethods() {}
}
