package org.fleetlang.solver;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.fleetlang.model.Job;
import org.fleetlang.model.Problem;
import org.fleetlang.model.ProblemKind;
import org.fleetlang.model.SolverSettings;
import org.fleetlang.model.check.PlanChecker;
import org.fleetlang.model.check.Verdict;
import org.fleetlang.model.plan.Activity;
import org.fleetlang.model.plan.Cost;
import org.fleetlang.model.plan.Ending;
import org.fleetlang.model.plan.Plan;
import org.fleetlang.model.plan.Progress;
import org.fleetlang.model.plan.SolverInfo;
import org.fleetlang.model.plan.Status;
import org.fleetlang.model.plan.Unserved;
import org.fleetlang.model.plan.VehicleDay;
import org.fleetlang.model.screen.Finding;
import org.fleetlang.model.screen.Screening;
import org.fleetlang.model.text.Words;
import org.fleetlang.solver.mip.BackendUnavailableException;
import org.fleetlang.solver.spi.VehicleState;
import org.jspecify.annotations.Nullable;

/** Takes one task from screening through its method to a checked plan. */
final class Solve {
    private final Task task;
    private final Budget budget;
    private final Findings findings;
    private final Map<String, Finding> impossible = new LinkedHashMap<>();

    private Solve(Task task, Budget budget, Consumer<Progress> listener) {
        this.task = task;
        this.budget = budget;
        findings = new Findings(budget, listener);
    }

    /** Faults are causes, already known, for which there can be no plan. */
    static Plan run(Task task, List<String> faults, Budget budget, Consumer<Progress> listener) {
        try {
            return new Solve(task, budget, listener).run(faults);
        } catch (BackendUnavailableException e) {
            throw new Refusal(String.valueOf(e.getMessage()));
        }
    }

    private Plan run(List<String> faults) {
        faults.forEach(this::noPlanBecause);
        boolean hopeless = screen() || !faults.isEmpty();
        Task possible = task.withProblem(withoutImpossibleJobs());
        Task given = ChargeAnywhere.applies(task.problem())
                ? ChargeAnywhere.asDelivery(hopeless ? possible : startedWithoutDetours(possible))
                : possible;
        if (given.underway() != null && !given.method().replans()) {
            throw new Refusal("method " + given.method().name()
                    + " cannot plan a day that has begun; replan with the default method");
        }
        ActiveRun run = new ActiveRun(given, budget, findings);
        if (!hopeless) {
            run.adoptStart();
            supervise(given, run);
        }
        return plan(given.method().name(), run);
    }

    /** A plan that charges only at pickups holds under charge anywhere too, and the bookings planner finds a good one far sooner. */
    private Task startedWithoutDetours(Task anywhere) {
        if (anywhere.underway() != null || !anywhere.start().isEmpty() || !ChargeAnywhere.searches(anywhere)) {
            return anywhere;
        }
        Task strict = anywhere.withProblem(
                anywhere.problem().toBuilder().chargeAnywhere(false).build());
        Budget share = anywhere.settings().iterations() == null ? budget.slice(budget.left() / 3) : budget;
        return anywhere.startingFrom(
                run(strict, List.of(), share, progress -> {}).vehicles(), null);
    }

    private void supervise(Task given, ActiveRun run) {
        try {
            Supervisor.run(given, run, budget);
            if (!Double.isFinite(run.bestCost()) && budget.spent() && heapIsTight()) {
                findings.note("Java's memory was nearly full, which slows the search; give it more with -Xmx.");
            }
        } catch (OutOfMemoryError e) {
            if (!Double.isFinite(run.bestCost())) {
                throw e;
            }
            findings.note("The search ran out of memory and stopped early; give Java more with -Xmx.");
        }
    }

    private static boolean heapIsTight() {
        Runtime java = Runtime.getRuntime();
        return java.totalMemory() - java.freeMemory() > 0.8 * java.maxMemory();
    }

    /** The first cause heads the plan's notes, and the others follow it. */
    private void noPlanBecause(String cause) {
        if (!findings.infeasible(cause)) {
            findings.note("Also, " + cause + ".");
        }
    }

    /** Returns whether the problem has no plan, not even a partial one. */
    private boolean screen() {
        boolean hopeless = false;
        for (Finding finding : Screening.of(task.problem())) {
            if (finding.fatal()) {
                noPlanBecause(finding.message());
                hopeless = true;
            } else if (!finding.subject().declaration().equals("fleet")) {
                impossible.put(finding.subject().name(), finding);
            }
        }
        for (Job job : task.problem().jobs()) {
            Finding finding = impossible.get(job.name());
            if (finding != null && !job.optional()) {
                findings.infeasible(finding.message());
            }
        }
        for (VehicleState state : task.underway() == null
                ? List.<VehicleState>of()
                : task.underway().vehicles()) {
            for (String job : begun(state)) {
                Finding finding = impossible.get(job);
                if (finding != null) {
                    noPlanBecause(state.id() + " has begun " + job + ", but " + finding.message());
                    hopeless = true;
                }
            }
        }
        return hopeless;
    }

    private static Set<String> begun(VehicleState state) {
        Set<String> jobs = new TreeSet<>(state.aboard());
        for (Activity activity : state.done()) {
            if (activity instanceof Activity.Pickup pickup) {
                jobs.add(pickup.job());
            } else if (activity instanceof Activity.Deliver deliver) {
                jobs.add(deliver.job());
            }
        }
        return jobs;
    }

    private Problem withoutImpossibleJobs() {
        Problem problem = task.problem();
        return impossible.isEmpty()
                ? problem
                : problem.toBuilder()
                        .loads(possible(problem.loads()))
                        .orders(possible(problem.orders()))
                        .bookings(possible(problem.bookings()))
                        .build();
    }

    private <J extends Job> List<J> possible(List<J> jobs) {
        return jobs.stream().filter(job -> !impossible.containsKey(job.name())).toList();
    }

    private Plan plan(String method, ActiveRun run) {
        Findings.Result result = findings.close();
        List<VehicleDay> days = result.days() == null
                ? List.of()
                : result.days().stream().filter(day -> !day.work().isEmpty()).toList();
        Verdict verdict = new PlanChecker(task.problem()).check(days);
        if (!verdict.drivable()) {
            throw new IllegalStateException("the best plan fails the checker: "
                    + verdict.violations().get(0).describe());
        }
        boolean full = verdict.valid() && (result.days() != null || task.underway() == null);
        Double bound = bound(result, full ? verdict.cost().total() : Double.POSITIVE_INFINITY);
        Status status = status(full, verdict.cost().total(), bound, result);
        Ending ended = status == Status.OPTIMAL || status == Status.INFEASIBLE ? Ending.PROOF : run.ending();
        List<String> notes = new ArrayList<>(result.notes());
        if (!full) {
            notes.add(0, whyNoPlan(result, verdict, ended));
        }
        SolverInfo solver = new SolverInfo(
                method, run.backend().name(), budget.elapsed(), run.seed(), run.threads(), ended, result.history());
        return new Plan(
                Plan.FORMAT,
                status,
                full || !days.isEmpty() ? verdict.cost() : null,
                status == Status.INFEASIBLE ? null : bound,
                solver,
                days,
                verdict.unserved().stream().map(job -> reason(job, result)).toList(),
                notes,
                result.shadowPrices(),
                List.of(),
                List.of());
    }

    private static @Nullable Double bound(Findings.Result result, double cost) {
        boolean sound = result.bound() <= cost + 0.005 + 1e-6 * Math.abs(cost);
        assert sound : "the bound " + result.bound() + " lies above a plan that costs " + cost;
        return sound && Double.isFinite(result.bound()) ? Math.min(result.bound(), cost) : null;
    }

    private static Status status(boolean full, double cost, @Nullable Double bound, Findings.Result result) {
        if (!full) {
            return result.infeasible() == null ? Status.UNKNOWN : Status.INFEASIBLE;
        }
        assert result.infeasible() == null : "a plan was found for a problem called infeasible: " + result.infeasible();
        return bound != null && Cost.gap(cost, bound) <= SolverSettings.OPTIMAL_GAP ? Status.OPTIMAL : Status.FEASIBLE;
    }

    private String whyNoPlan(Findings.Result result, Verdict verdict, Ending ended) {
        if (result.infeasible() != null) {
            return "There is no full plan: " + result.infeasible()
                    + (result.infeasible().endsWith(".") ? "" : ".");
        }
        String what = task.problem().kind() == ProblemKind.CORRIDOR
                ? "vehicle"
                : task.problem().kind() == ProblemKind.DRAYAGE ? "container" : "mandatory job";
        String partial = result.days() == null
                ? ""
                : " The best partial plan leaves out " + Words.count(verdict.missing(), what) + ".";
        return switch (ended) {
                    case TIME -> "No full plan was found in time; a longer time limit may find one.";
                    case ITERATIONS -> "No full plan was found within the iteration limit; a higher one may find one.";
                    case CANCELLED -> "No full plan was found before the run was cancelled.";
                    default -> "No full plan was found, though none is ruled out.";
                }
                + partial;
    }

    private Unserved reason(Job job, Findings.Result result) {
        Finding finding = impossible.get(job.name());
        if (finding != null) {
            return new Unserved(
                    job.name(),
                    finding.message()
                            .substring(finding.subject().declaration().length()
                                    + job.name().length()
                                    + 2),
                    true);
        }
        String otherwise =
                job.optional() ? "the best plan found does better without it" : "the search found no place for it";
        return result.reasons().getOrDefault(job.name(), new Unserved(job.name(), otherwise, false));
    }
}
