package org.fleetlang.solver;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.fleetlang.model.Configuration;
import org.fleetlang.model.Problem;
import org.fleetlang.model.Setback;
import org.fleetlang.model.SolverSettings;
import org.fleetlang.model.plan.Plan;
import org.fleetlang.model.plan.Progress;
import org.fleetlang.model.plan.Remedy;
import org.fleetlang.model.plan.VehicleDay;
import org.fleetlang.solver.mip.ModelFile;
import org.fleetlang.solver.relax.Remedies;
import org.fleetlang.solver.replan.Changes;
import org.fleetlang.solver.replan.Past;
import org.fleetlang.solver.spi.Exportable;

/**
 * Solves one configuration. Every plan that it returns has passed the checker. Each call to a solving method is a run of its
 * own, and throws {@link Refusal} for a request that cannot be honoured, such as a back end that is not installed.
 */
public final class Planner {
    private static final double REMEDY_SECONDS = 8;
    private static final double TRIAL_SECONDS = 1;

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
        refuseSetbacks();
        Plan plan = Solve.run(task().startingFrom(start, null), List.of(), budget, listener);
        return plan.status().hasFullPlan() || !remedies ? plan : withRemedies(plan, budget);
    }

    /**
     * Keeps what an earlier plan has begun before a time, and plans the rest of the day under this configuration.
     *
     * @param at seconds after the first midnight
     * @return a whole day, with the list of what changed
     */
    public Plan replan(Plan earlier, double at) {
        Budget budget = Budget.of(configuration.solver(), cancelled);
        Past past = Past.of(configuration.problem(), earlier.vehicles(), at);
        Plan plan = Solve.run(task().startingFrom(past.hint(), past.underway()), past.faults(), budget, listener);
        return plan.cost() == null ? plan : plan.withChanges(Changes.between(earlier, plan));
    }

    /** Writes the problem's exact MILP for another solver. */
    public void export(ExportFormat format, Writer out) throws IOException {
        refuseSetbacks();
        Task exact = Task.of(
                configuration.problem(),
                configuration
                        .solver()
                        .withMethod("milp")
                        .withParameters(
                                "milp".equals(configuration.solver().method())
                                        ? configuration.solver().parameters()
                                        : Map.of()));
        Task task = ChargeAnywhere.applies(exact.problem()) ? ChargeAnywhere.asDelivery(exact) : exact;
        if (!(task.method().factory().get() instanceof Exportable method)) {
            throw new Refusal("a " + task.problem().kind().keyword() + " problem has no MILP to export");
        }
        ModelFile file = new ModelFile();
        method.export(task.problem(), file);
        if (file.isEmpty()) {
            throw new Refusal("the model leaves nothing to decide, so it has no MILP to export");
        }
        file.write(out, format == ExportFormat.LP ? ModelFile.Format.LP : ModelFile.Format.MPS);
    }

    private Task task() {
        return Task.of(configuration.problem(), configuration.solver());
    }

    private void refuseSetbacks() {
        List<Setback> setbacks = configuration.problem().disruptions().setbacks();
        if (!setbacks.isEmpty()) {
            throw new Refusal("the scenario delays or drains " + setbacks.get(0).vehicle()
                    + ", which only makes sense against an earlier plan; use fleet replan");
        }
    }

    /** Spends what is left of the time on trials with the default method. Under an iteration limit no clock cuts them short. */
    private Plan withRemedies(Plan plan, Budget whole) {
        SolverSettings given = configuration.solver();
        boolean repeatable = given.iterations() != null;
        SolverSettings settings = new SolverSettings(
                null, null, given.iterations(), given.gap(), given.seed(), given.threads(), given.backend(), Map.of());
        Budget budget = repeatable ? whole : whole.slice(REMEDY_SECONDS);
        Remedies.Trial trial = eased -> {
            Plan tried = Solve.run(
                    Task.of(eased, settings).untilFirstPlan(),
                    List.of(),
                    repeatable ? budget : budget.slice(TRIAL_SECONDS),
                    progress -> {});
            return tried.status().hasFullPlan() && tried.cost() != null
                    ? tried.cost().total()
                    : null;
        };
        List<Remedy> found =
                Remedies.find(configuration.problem(), plan, trial, () -> budget.cancelled() || budget.left() < 0.1);
        return plan.withRemedies(found, whole.elapsed());
    }
}
