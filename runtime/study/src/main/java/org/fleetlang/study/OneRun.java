package org.fleetlang.study;

import java.io.UncheckedIOException;
import java.util.function.IntFunction;
import org.fleetlang.model.Configuration;
import org.fleetlang.model.Problem;
import org.fleetlang.model.check.PlanChecker;
import org.fleetlang.model.check.Verdict;
import org.fleetlang.model.plan.Ending;
import org.fleetlang.model.plan.Plan;
import org.fleetlang.study.result.Row;
import org.jspecify.annotations.Nullable;

/** Takes one run from its number to its row: configures it, then reuses its kept plan or has it solved. */
final class OneRun {
    /** @param row null for a run that was cut short */
    record Done(@Nullable Row row, boolean reused) {}

    private final IntFunction<Configuration> configurations;
    private final KeptRuns kept;
    private final Workers workers;

    OneRun(IntFunction<Configuration> configurations, KeptRuns kept, Workers workers) {
        this.configurations = configurations;
        this.kept = kept;
        this.workers = workers;
    }

    /** Runs share the cores, and one thread each also gives the same plans on any machine. */
    private static Configuration withThreads(Configuration given) {
        return given.solver().threads() == null
                ? given.withSolver(given.solver().withThreads(1))
                : given;
    }

    Done make(int run) {
        try {
            return reuseOrSolve(run, withThreads(configurations.apply(run)));
        } catch (Workers.Lost | UncheckedIOException endsTheStudy) {
            throw endsTheStudy;
        } catch (RuntimeException failure) {
            return new Done(Row.failed(run, failure), false);
        }
    }

    private Done reuseOrSolve(int run, Configuration configuration) {
        String file = KeptRuns.fileOf(configuration);
        Problem problem = configuration.problem();
        PlanChecker checker = new PlanChecker(problem);
        Plan earlier = kept.find(file).orElse(null);
        if (earlier != null) {
            Verdict verdict = checker.check(earlier);
            if (verdict.valid() || !earlier.status().hasFullPlan()) {
                return new Done(Row.of(run, problem, earlier, verdict, file), true);
            }
        }
        Plan plan = workers.solve(configuration);
        if (plan.solver() != null && plan.solver().ended() == Ending.CANCELLED) {
            return new Done(null, false);
        }
        kept.keep(file, plan);
        return new Done(Row.of(run, problem, plan, checker.check(plan), file), false);
    }
}
