package org.fleetlang.solver.delivery.milp;

import java.util.List;
import java.util.stream.Stream;
import org.fleetlang.model.Curve;
import org.fleetlang.model.Fleet;
import org.fleetlang.model.Place;
import org.fleetlang.model.Problem;
import org.fleetlang.model.ProblemKind;
import org.fleetlang.model.SolverSettings;
import org.fleetlang.model.Travel;
import org.fleetlang.model.plan.VehicleDay;
import org.fleetlang.model.text.Words;
import org.fleetlang.solver.MethodSpec;
import org.fleetlang.solver.Refusal;
import org.fleetlang.solver.delivery.milp.Scope.Purpose;
import org.fleetlang.solver.mip.Backend;
import org.fleetlang.solver.mip.Program;
import org.fleetlang.solver.mip.Solution;
import org.fleetlang.solver.mip.SolveLimits;
import org.fleetlang.solver.mip.Status;
import org.fleetlang.solver.spi.Exportable;
import org.fleetlang.solver.spi.Method;
import org.fleetlang.solver.spi.Run;

/**
 * Solves a relaxation, whose bound holds for the model as written. Mostly its solution is a plan, and so the best one.
 * Where it is not, a restriction gives the plan, and more visits between stops narrow the gap between the two.
 */
public final class DeliveryMilp implements Method, Exportable {
    private static final int FEWEST_VISITS = 2;
    private static final int MOST_VISITS = 12;
    private static final int EXPORTED_VISITS = 3;
    /** The rest of the time is kept for a plan, in case the relaxation's solution is none. */
    private static final double SHARE_FOR_BOUND = 0.75;

    private static final double SHARE_FOR_PLAN = 0.9;

    public static final MethodSpec SPEC = new MethodSpec(
            ProblemKind.DELIVERY,
            "milp",
            "exact for a handful of orders, by mixed-integer programming",
            List.of(),
            false,
            DeliveryMilp::new);

    private record Outcome(Status status, boolean tookShortcut) {}

    @Override
    public void solve(Problem problem, Run run) {
        refuseWhatItLacks(problem);
        int visits = FEWEST_VISITS;
        Outcome relaxed = attempt(problem, new Scope(Purpose.BOUND, visits), run);
        try {
            while (gapRemains(relaxed, problem, visits, run) && relaxed.tookShortcut() && visits < MOST_VISITS) {
                relaxed = attempt(problem, new Scope(Purpose.BOUND, ++visits), run);
            }
            if (!Double.isFinite(run.bestCost()) && !run.stopped()) {
                attempt(problem, new Scope(Purpose.PARTIAL_PLAN, visits), run);
            }
        } catch (Refusal tooLarge) {
            run.note("The search ended early. " + tooLarge.getMessage());
        }
    }

    /** Writes the restriction, of which every solution is a plan. */
    @Override
    public void export(Problem problem, Backend backend) {
        refuseWhatItLacks(problem);
        Formulation.write(problem, new Scope(Purpose.PLAN, EXPORTED_VISITS), backend.mip());
    }

    /** Looks for a plan that meets the relaxation's bound, and returns whether there is none though both were solved. */
    private static boolean gapRemains(Outcome relaxed, Problem problem, int visits, Run run) {
        if (relaxed.status() == Status.INFEASIBLE) {
            run.infeasible("the exact model shows that "
                    + Words.count(
                            problem.fleets().stream().mapToLong(Fleet::count).sum(), "vehicle")
                    + " cannot serve all "
                    + Words.count(
                            problem.orders().stream()
                                    .filter(order -> !order.optional())
                                    .count(),
                            "mandatory order")
                    + " within the limits on time, payload and range, even with unlimited plugs");
            return false;
        }
        if (!run.stopped()) {
            attempt(problem, new Scope(Purpose.PLAN, visits), run);
        }
        if (!run.stopped() && relaxed.status() == Status.OPTIMAL && !relaxed.tookShortcut()) {
            run.note(
                    "The bound takes plugs as unlimited and, in a day with no end, late prices at their lowest, so it may lie below the best plan.");
        }
        return !run.stopped() && relaxed.status() == Status.OPTIMAL;
    }

    private static Outcome attempt(Problem problem, Scope scope, Run run) {
        try (Program program = run.backend().mip()) {
            Formulation formulation = Formulation.write(problem, scope, program);
            Solution solution = program.solve(limits(run, scope.relaxed() ? SHARE_FOR_BOUND : SHARE_FOR_PLAN));
            boolean tookShortcut = solution.found() && formulation.takesShortcut(solution);
            if (solution.found() && !tookShortcut) {
                formulation.settle(solution);
                Solution settled = program.solve(limits(run, 1));
                List<VehicleDay> days = formulation.days(settled.status() == Status.OPTIMAL ? settled : solution);
                // A solution of the relaxation may overbook a plug, and an unsettled one may be a moment late.
                if ((!scope.relaxed() && settled.status() == Status.OPTIMAL)
                        || run.price(days).drivable()) {
                    run.offer(days);
                }
            }
            if (scope.relaxed()) {
                run.bound(solution.bound());
            } else if (run.repeatable() && solution.status() == Status.FEASIBLE) {
                // Tells the run that the node limit ended it.
                run.stopped(run.iterations());
            }
            return new Outcome(solution.status(), tookShortcut);
        }
    }

    /** Where vehicles cost far more than distance, the usual 0.01 % would hide whole detours, so it is closed to zero. */
    private static SolveLimits limits(Run run, double shareOfTime) {
        return SolveLimits.ofSeconds(run.secondsLeft() * shareOfTime)
                .withGap(run.gap() > SolverSettings.OPTIMAL_GAP ? run.gap() : 0)
                .withNodes(run.iterations())
                .withThreads(run.repeatable() ? 1 : run.threads())
                .withSeed(run.seed())
                .withFewCuts()
                .withAbort(run::stopped);
    }

    private static void refuseWhatItLacks(Problem problem) {
        Travel travel = problem.travel();
        Stream<Curve> traffic = Stream.concat(
                Stream.ofNullable(travel.trafficKmh()),
                travel.roads().stream().flatMap(road -> Stream.ofNullable(road.trafficKmh())));
        if (traffic.anyMatch(Curve::varies)) {
            throw Refusal.of("milp", "traffic that changes over the day");
        }
        if (!problem.disruptions().incidents().isEmpty()) {
            throw Refusal.of("milp", "an incident");
        }
        long vehicles = problem.fleets().stream().mapToLong(Fleet::count).sum();
        for (Place place : problem.places()) {
            double mostKw = place.chargers().stream()
                    .mapToDouble(charger -> Math.min(vehicles, charger.plugs())
                            * charger.powerKw().max())
                    .sum();
            if (mostKw > place.gridKw()) {
                throw Refusal.of("milp", "the grid limit of " + place.name());
            }
        }
    }
}
