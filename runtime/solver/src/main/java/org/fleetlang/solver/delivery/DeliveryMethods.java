package org.fleetlang.solver.delivery;

import java.util.List;
import org.fleetlang.solver.MethodSpec;

/** The methods for delivery problems, the default first. */
public final class DeliveryMethods {
    public static final List<MethodSpec> ALL = List.of();

    private DeliveryMethods() {}
}
