package org.fleetlang.solver.drayage;

import java.util.List;
import java.util.function.Function;
import org.fleetlang.model.Problem;
import org.fleetlang.model.plan.VehicleDay;
import org.fleetlang.solver.drayage.columns.BranchAndPrice;
import org.fleetlang.solver.drayage.columns.Reach;
import org.fleetlang.solver.drayage.greedy.Incumbent;
import org.fleetlang.solver.drayage.network.Days;
import org.fleetlang.solver.drayage.network.Duty;
import org.fleetlang.solver.drayage.network.Horizon;
import org.fleetlang.solver.drayage.network.Instance;
import org.fleetlang.solver.drayage.network.UsefulLanes;
import org.fleetlang.solver.drayage.pricing.Pricer;
import org.fleetlang.solver.spi.Run;

/**
 * A quick plan for a model whose network is very large, from a smaller one: with longer steps, or with few of its many stations.
 * It proves nothing, but the full search starts from it, and a short time limit still gives a plan.
 */
final class Sketch {
    private static final int MANY_STEPS = 300;
    private static final int FEW_STEPS = 100;
    private static final double LONGEST_STEP = 900;
    /** Longer steps make a plan dearer however well it is searched; fewer stations hardly do. */
    private static final int ITERATIONS_WITH_LONGER_STEPS = 1;

    private static final int ITERATIONS_WITH_FEW_STATIONS = 30;

    private final Problem problem;
    private final Run run;
    private final double until;
    private final UsefulLanes lanes;
    private final int stretch;

    Sketch(Problem problem, Run run, double until) {
        this.problem = problem;
        this.run = run;
        this.until = until;
        lanes = new UsefulLanes(problem, run.underway(), true);
        double steps = new Horizon(problem, null).steps(until);
        stretch = steps <= MANY_STEPS || !run.start().isEmpty() || run.underway() != null
                ? 1
                : (int) Math.max(1, Math.min(steps / FEW_STEPS, LONGEST_STEP / problem.stepSeconds()));
    }

    /** The days to start the full search from. */
    List<VehicleDay> draw() {
        if (stretch == 1 && !lanes.crowded()) {
            return run.start();
        }
        Instance fine = new Instance(problem, run.underway(), until, lanes);
        Instance rough = stretch == 1
                ? fine
                : new Instance(
                        problem.toBuilder()
                                .stepSeconds(stretch * problem.stepSeconds())
                                .build(),
                        null,
                        until,
                        lanes);
        Days days = new Days(rough, run.start());
        Function<List<Duty>, List<VehicleDay>> write =
                duties -> stretch == 1 ? days.of(duties) : refined(fine, days.of(duties));
        try (Pricer pricer = new Pricer(rough, run.threads(), run::stopped)) {
            Incumbent incumbent = new Incumbent(rough, run, write, pricer);
            List<Duty> earlier = days.earlierDuties();
            incumbent.startFrom(earlier);
            new BranchAndPrice(rough, run, pricer, incumbent, earlier, Reach.HORIZON, bound -> {})
                    .search(0, stretch == 1 ? ITERATIONS_WITH_FEW_STATIONS : ITERATIONS_WITH_LONGER_STEPS);
            return write.apply(incumbent.duties());
        }
    }

    /** On the finer grid each activity keeps its start, and drives and handling end sooner. Nothing, should that break a rule. */
    private List<VehicleDay> refined(Instance fine, List<VehicleDay> rough) {
        Days days = new Days(fine, rough);
        List<VehicleDay> refined = days.of(days.earlierDuties());
        return run.price(refined).drivable() ? refined : List.of();
    }
}
