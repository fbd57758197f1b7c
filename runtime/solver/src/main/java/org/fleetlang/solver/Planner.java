package org.fleetlang.solver;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.fleetlang.model.Configuration;
import org.fleetlang.model.Problem;
import org.fleetlang.model.SolverSettings;
import org.fleetlang.model.plan.Plan;
import org.fleetlang.model.plan.Progress;
import org.fleetlang.model.plan.VehicleDay;

/**
 * Solves one configuration. Every plan that it returns has passed the checker. Each call to a solving method is a run of its
 * own, and throws {@link Refusal} for a request that cannot be honoured.
 */
public final class Planner {
    private final Configuration configuration;
    private Consumer<Progress> listener = progress -> {};
    private BooleanSupplier cancelled = () -> false;
    private List<VehicleDay> start = List.of();
    private boolean remedies = true;

    private Planner(Configuration configuration) {
        this.configuration = configuration;
    }

    public static Planner of(Configuration configuration) {
        return new Planner(configuration);
    }

    public static Planner of(Problem problem, SolverSettings settings) {
        return of(Configuration.of("model", problem, settings));
    }

    /** Hears of each better plan and bound, on a solver thread, so it should return quickly. */
    public Planner onProgress(Consumer<Progress> value) {
        listener = value;
        return this;
    }

    /** Asked often, from any thread. Once it says yes, the run ends within a second with its best plan. */
    public Planner cancelWhen(BooleanSupplier value) {
        cancelled = value;
        return this;
    }

    /** Starts from an earlier plan. If that is valid for this problem, the result is no worse. */
    public Planner startFrom(Plan plan) {
        start = plan.vehicles();
        return this;
    }

    /** Where there is no plan, spends no time on looking for a change that gives one. */
    public Planner withoutRemedies() {
        remedies = false;
        return this;
    }

    public Plan solve() {
        Budget budget = Budget.of(configuration.solver(), cancelled);
        Problem problem = configuration.problem();
        if (!problem.disruptions().setbacks().isEmpty()) {
            throw new Refusal("the scenario delays or drains "
                    + problem.disruptions().setbacks().get(0).vehicle()
                    + ", which only makes sense against an earlier plan; use fleet replan");
        }
        Task task = Task.of(problem, configuration.solver()).startingFrom(start, null);
        Plan plan = Solve.run(task, budget, listener);
        return plan.status().hasFullPlan() || !remedies ? plan : plan.withRemedies(List.of());
    }
}
