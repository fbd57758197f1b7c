package org.fleetlang.solver;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import org.fleetlang.model.SolverSettings;
import org.fleetlang.model.check.PlanChecker;
import org.fleetlang.model.check.Rule;
import org.fleetlang.model.check.Verdict;
import org.fleetlang.model.check.Violation;
import org.fleetlang.model.plan.Ending;
import org.fleetlang.model.plan.ShadowPrice;
import org.fleetlang.model.plan.Unserved;
import org.fleetlang.model.plan.VehicleDay;
import org.fleetlang.solver.mip.Backend;
import org.fleetlang.solver.mip.Backends;
import org.fleetlang.solver.spi.Run;
import org.fleetlang.solver.spi.Underway;
import org.jspecify.annotations.Nullable;

/** The run that a method is handed. */
final class ActiveRun implements Run {
    private final Task task;
    private final SolverSettings settings;
    private final Budget budget;
    private final Findings findings;
    private final PlanChecker checker;
    private final Backend backend;
    private final AtomicBoolean reportedDefect = new AtomicBoolean();
    private volatile boolean iterationsSpent;
    private volatile boolean abandoned;

    ActiveRun(Task task, Budget budget, Findings findings) {
        this.task = task;
        this.budget = budget;
        this.findings = findings;
        settings = task.settings();
        checker = new PlanChecker(task.problem());
        backend = Backends.named(settings.backend(), findings::note);
    }

    @Override
    public boolean stopped() {
        return abandoned || gapClosed() || budget.spent();
    }

    @Override
    public boolean stopped(long iterationsDone) {
        if (iterationsDone >= iterations()) {
            iterationsSpent = true;
            return true;
        }
        return stopped();
    }

    @Override
    public long iterations() {
        return Objects.requireNonNullElse(settings.iterations(), Long.MAX_VALUE);
    }

    @Override
    public boolean repeatable() {
        return settings.iterations() != null;
    }

    @Override
    public boolean unlimited() {
        return settings.iterations() == null && settings.seconds() == null;
    }

    @Override
    public double elapsedSeconds() {
        return budget.elapsed();
    }

    @Override
    public double secondsLeft() {
        return budget.left();
    }

    @Override
    public double progress(long iterationsDone) {
        return repeatable() ? Math.min(1, (double) iterationsDone / iterations()) : budget.used();
    }

    @Override
    public double gap() {
        return settings.gap();
    }

    @Override
    public long seed() {
        return settings.seed();
    }

    @Override
    public int threads() {
        return Objects.requireNonNullElse(
                settings.threads(), Runtime.getRuntime().availableProcessors());
    }

    @Override
    public double parameter(String name) {
        return Objects.requireNonNull(settings.parameters().get(name), name);
    }

    @Override
    public Backend backend() {
        return backend;
    }

    @Override
    public @Nullable Underway underway() {
        return task.underway();
    }

    @Override
    public List<VehicleDay> start() {
        return task.start();
    }

    @Override
    public Verdict price(List<VehicleDay> days) {
        return checker.check(days);
    }

    @Override
    public Verdict offer(List<VehicleDay> days) {
        Verdict verdict = checker.check(days);
        String defect = defect(days, verdict);
        assert defect == null : "method " + settings.method() + " offered a broken plan: " + defect;
        if (defect == null) {
            findings.offer(days, verdict);
        } else if (!reportedDefect.getAndSet(true)) {
            findings.note(
                    "A candidate plan failed the checker and was dropped, which is a defect of Fleetlang: " + defect);
        }
        return verdict;
    }

    /** Makes the earlier plan the one to beat, if it is sound. */
    void adoptStart() {
        if (!start().isEmpty()) {
            Verdict verdict = checker.check(start());
            if (defect(start(), verdict) == null) {
                findings.offer(start(), verdict);
            }
        }
    }

    private @Nullable String defect(List<VehicleDay> days, Verdict verdict) {
        Underway underway = underway();
        return verdict.violations().stream()
                .filter(violation -> violation.rule() != Rule.UNSERVED)
                .map(Violation::describe)
                .findFirst()
                .orElseGet(() -> underway == null ? null : FixedPast.breach(underway, days));
    }

    @Override
    public double bestCost() {
        return findings.bestCost();
    }

    @Override
    public void bound(double value) {
        if (underway() == null) {
            findings.bound(value);
        }
    }

    @Override
    public void infeasible(String reason) {
        findings.infeasible(reason);
    }

    @Override
    public void unserved(Unserved reason) {
        findings.unserved(reason);
    }

    @Override
    public void note(String sentence) {
        findings.note(sentence);
    }

    @Override
    public void shadowPrices(List<ShadowPrice> prices) {
        findings.shadowPrices(prices);
    }

    void abandon() {
        abandoned = true;
    }

    Ending ending() {
        if (budget.cancelled() || Thread.currentThread().isInterrupted()) {
            return Ending.CANCELLED;
        }
        if (gapClosed()) {
            return Ending.GAP;
        }
        if (iterationsSpent) {
            return Ending.ITERATIONS;
        }
        // A method leaves itself a little time to wind down.
        return budget.used() > 0.9 || budget.left() < 0.05 ? Ending.TIME : Ending.FINISHED;
    }

    private boolean gapClosed() {
        return findings.gap() <= settings.gap() || (task.anyPlanWillDo() && Double.isFinite(findings.bestCost()));
    }
}
