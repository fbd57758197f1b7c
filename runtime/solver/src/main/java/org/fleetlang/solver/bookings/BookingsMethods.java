package org.fleetlang.solver.bookings;

import java.util.List;
import java.util.function.Supplier;
import org.fleetlang.model.ProblemKind;
import org.fleetlang.solver.MethodSpec;
import org.fleetlang.solver.bookings.columns.ColumnsMethod;
import org.fleetlang.solver.bookings.milp.MilpMethod;
import org.fleetlang.solver.spi.Method;

/** The methods for bookings problems, the default first. */
public final class BookingsMethods {
    public static final List<MethodSpec> ALL = List.of(
            spec(
                    "columns",
                    "branch and price over routes, with annealing; gives a proved bound",
                    true,
                    ColumnsMethod::new),
            spec(
                    "two-stage",
                    "routes by a flow that leaves time to charge for every leg, then charges",
                    false,
                    () -> new TwoStageMethod(false)),
            spec(
                    "iterative",
                    "two-stage, leaving time to charge only where a route has lacked it",
                    false,
                    () -> new TwoStageMethod(true)),
            spec("milp", "the whole model as one MILP; exact, for small models", false, MilpMethod::new));

    private BookingsMethods() {}

    private static MethodSpec spec(String name, String summary, boolean replans, Supplier<Method> factory) {
        return new MethodSpec(ProblemKind.BOOKINGS, name, summary, List.of(), replans, factory);
    }
}
