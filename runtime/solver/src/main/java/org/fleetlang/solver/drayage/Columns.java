package org.fleetlang.solver.drayage;

import java.util.List;
import org.fleetlang.model.Problem;
import org.fleetlang.model.plan.VehicleDay;
import org.fleetlang.solver.Refusal;
import org.fleetlang.solver.spi.Method;
import org.fleetlang.solver.spi.Run;

/** The default method: a greedy plan, then branch and price. */
final class Columns implements Method {
    @Override
    public void solve(Problem problem, Run run) {
        Passes passes = new Passes(problem, run, null);
        List<VehicleDay> start = new Sketch(problem, run, passes.until()).draw();
        try {
            passes.search(start);
        } catch (Refusal tooLarge) {
            if (!Double.isFinite(run.bestCost())) {
                throw tooLarge;
            }
            run.note("The search was cut short, since " + tooLarge.getMessage() + ".");
        }
    }
}
