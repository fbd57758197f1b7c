package org.fleetlang.solver.delivery;

import java.util.List;
import org.fleetlang.model.ProblemKind;
import org.fleetlang.solver.MethodSpec;
import org.fleetlang.solver.delivery.milp.DeliveryMilp;

/** The methods for delivery problems, the default first. */
public final class DeliveryMethods {
    public static final List<MethodSpec> ALL = List.of(
            new MethodSpec(
                    ProblemKind.DELIVERY,
                    "search",
                    "ruin and recreate on all threads, with stations, amounts and times planned for every tour",
                    List.of(),
                    true,
                    SearchMethod::new),
            new MethodSpec(
                    ProblemKind.DELIVERY,
                    "aco",
                    "ant colony routing, then fine scheduling of charger, amount and timing (Zhao et al., 2021)",
                    AntColonyMethod.PARAMETERS,
                    false,
                    AntColonyMethod::new),
            new MethodSpec(
                    ProblemKind.DELIVERY,
                    "greedy",
                    "baseline: always to the most urgent stop, filling up at the nearest station",
                    List.of(),
                    false,
                    GreedyMethod::new),
            DeliveryMilp.SPEC);

    private DeliveryMethods() {}
}
