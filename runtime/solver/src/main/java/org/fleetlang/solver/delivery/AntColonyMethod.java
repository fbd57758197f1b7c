package org.fleetlang.solver.delivery;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.fleetlang.model.Problem;
import org.fleetlang.model.text.Words;
import org.fleetlang.solver.MethodSpec.Parameter;
import org.fleetlang.solver.Refusal;
import org.fleetlang.solver.delivery.baseline.Colony;
import org.fleetlang.solver.delivery.baseline.Greedy;
import org.fleetlang.solver.delivery.instance.Instance;
import org.fleetlang.solver.delivery.schedule.Driver;
import org.fleetlang.solver.delivery.schedule.FineScheduler;
import org.fleetlang.solver.delivery.search.Solution;
import org.fleetlang.solver.delivery.search.Tour;
import org.fleetlang.solver.spi.Method;
import org.fleetlang.solver.spi.Run;

/** The two levels of Zhao et al. (2021): an ant colony routes the trucks, then each day is scheduled finely. */
final class AntColonyMethod implements Method {
    /** The defaults are those of the paper's Table II. */
    static final List<Parameter> PARAMETERS = List.of(
            new Parameter("ants", "plans built in each round", 150, 1, 10_000, true),
            new Parameter("rounds", "rounds of searching and updating", 600, 1, 1e9, true),
            new Parameter("alpha", "weight of the pheromone", 0.8, 0, 10, false),
            new Parameter("beta", "weight of nearness", 0.1, 0, 10, false),
            new Parameter("evaporation", "share of the pheromone lost in each round", 0.4, 0, 1, false),
            new Parameter("deposit", "pheromone that an ant lays, divided by its cost", 5, 1e-9, 1e9, false));

    /** The pheromone table grows with the square of this. */
    private static final int MOST_ORDERS = 2000;

    /** Of a time limit, the rest is kept for the fine level. */
    private static final double COARSE_SHARE = 0.93;

    @Override
    public void solve(Problem problem, Run run) {
        if (problem.orders().size() > MOST_ORDERS) {
            throw Refusal.of("aco", "more than " + MOST_ORDERS + " orders");
        }
        Instance instance = new Instance(problem, null);
        PlanWriter writer = new PlanWriter(instance);
        Solution coarse = route(instance, run, writer);
        double before = run.offer(writer.days(coarse)).cost().total();
        Solution fine = refine(coarse, run);
        double after = run.offer(writer.days(fine)).cost().total();
        run.note("The ant colony's plan cost " + Words.money(before, problem.currency()) + ", and "
                + Words.money(after, problem.currency()) + " after fine scheduling.");
        Reasons.report(fine, run);
    }

    private static Solution route(Instance instance, Run run, PlanWriter writer) {
        Colony.Settings settings = new Colony.Settings(
                (int) run.parameter("ants"),
                run.parameter("alpha"),
                run.parameter("beta"),
                run.parameter("evaporation"),
                run.parameter("deposit"));
        Colony colony = new Colony(Greedy.solve(instance, run::stopped), settings, run.seed());
        BooleanSupplier over = () -> run.stopped() || (!run.repeatable() && run.progress(0) > COARSE_SHARE);
        run.offer(writer.days(colony.elite()));
        for (long round = 0; round < run.parameter("rounds") && !run.stopped(round) && !over.getAsBoolean(); round++) {
            Solution before = colony.elite();
            colony.round(over);
            if (colony.elite().isBetterThan(before)) {
                run.offer(writer.days(colony.elite()));
            }
        }
        return colony.elite();
    }

    private static Solution refine(Solution coarse, Run run) {
        Solution fine = coarse.copy();
        for (int index = 0; index < fine.size() && !run.stopped(); index++) {
            Tour tour = fine.tour(index);
            if (tour.schedule != null) {
                Driver driver = new Driver(tour.truck, fine.calendar.replacing(tour.schedule));
                fine.replace(index, tour.with(FineScheduler.refine(driver, tour.schedule)));
            }
        }
        return fine;
    }
}
