package org.fleetlang.solver;

import java.util.List;
import org.fleetlang.model.Problem;
import org.fleetlang.model.SolverSettings;
import org.fleetlang.model.plan.VehicleDay;
import org.fleetlang.solver.spi.Underway;
import org.jspecify.annotations.Nullable;

/**
 * What one method is asked to do.
 *
 * @param anyPlanWillDo whether the first full plan ends the run
 */
record Task(
        Problem problem,
        SolverSettings settings,
        List<VehicleDay> start,
        @Nullable Underway underway,

        boolean anyPlanWillDo) {
    static Task of(Problem problem, SolverSettings settings) {
        return new Task(problem, Methods.complete(problem.kind(), settings), List.of(), null, false);
    }

    Task startingFrom(List<VehicleDay> days, @Nullable Underway fixed) {
        return new Task(problem, settings, days, fixed, anyPlanWillDo);
    }

    Task withProblem(Problem other) {
        return new Task(other, settings, start, underway, anyPlanWillDo);
    }

    Task untilFirstPlan() {
        return new Task(problem, settings, start, underway, true);
    }

    MethodSpec method() {
        return Methods.named(problem.kind(), settings.method());
    }
}
