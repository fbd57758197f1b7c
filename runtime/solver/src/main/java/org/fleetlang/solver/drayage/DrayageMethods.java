package org.fleetlang.solver.drayage;

import java.util.List;
import org.fleetlang.solver.MethodSpec;

/** The methods for drayage problems, the default first. */
public final class DrayageMethods {
    public static final List<MethodSpec> ALL = List.of();

    private DrayageMethods() {}
}
