package org.fleetlang.model.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fleetlang.model.CostTerm;
import org.fleetlang.model.Job;
import org.fleetlang.model.Load;
import org.fleetlang.model.Problem;
import org.fleetlang.model.plan.VehicleDay;
import org.fleetlang.model.text.Words;
import org.jspecify.annotations.Nullable;

/** Counts how often each job is served, and prices the lateness of each load's last container. */
final class JobCheck {
    private final Problem problem;
    private final Map<String, Job> jobs;
    private final Ledger ledger;
    private final Map<String, Integer> counts = new HashMap<>();
    private final Map<String, Drop> lastDrops = new HashMap<>();

    private record Drop(String vehicle, double time) {}

    JobCheck(Problem problem, Map<String, Job> jobs, Ledger ledger) {
        this.problem = problem;
        this.jobs = jobs;
        this.ledger = ledger;
    }

    Cargo cargoOf(VehicleDay day, Account account) {
        return new Cargo(problem, this, account, day);
    }

    @Nullable
    Job named(String name) {
        return jobs.get(name);
    }

    void served(Job job, Account account, double time) {
        counts.merge(job.name(), 1, Integer::sum);
        if (job.revenue() != null) {
            account.pay(CostTerm.REVENUE, -job.revenue());
        }
        if (job instanceof Load) {
            lastDrops.merge(job.name(), new Drop(account.vehicle(), time), (a, b) -> b.time() > a.time() ? b : a);
        }
    }

    /** Returns the jobs that are not served in full. */
    List<Job> check() {
        List<Job> unserved = new ArrayList<>();
        for (Job job : jobs.values()) {
            int count = counts.getOrDefault(job.name(), 0);
            int wanted = wanted(job);
            if (count < wanted) {
                unserved.add(job);
            }
            if (count > wanted) {
                ledger.broken(Rule.SERVICE, null, null, job.name() + " is served " + count + " times, not " + wanted);
            } else if (count > 0 && count < wanted) {
                ledger.broken(
                        job.optional() ? Rule.SERVICE : Rule.UNSERVED,
                        null,
                        null,
                        "only " + count + " of the " + wanted + " containers of " + job.name() + " are hauled");
            } else if (count == 0 && !job.optional()) {
                ledger.broken(
                        Rule.UNSERVED,
                        null,
                        null,
                        job.name() + " is not served, and has no revenue that would make it optional");
            }
            Drop drop = lastDrops.get(job.name());
            if (drop != null && job instanceof Load load) {
                priceLateness(load, drop);
            }
        }
        return unserved;
    }

    int missing() {
        return jobs.values().stream()
                .filter(job -> !job.optional())
                .mapToInt(job -> Math.max(0, wanted(job) - counts.getOrDefault(job.name(), 0)))
                .sum();
    }

    private static int wanted(Job job) {
        return job instanceof Load load ? load.containers() : 1;
    }

    private void priceLateness(Load load, Drop drop) {
        double late = drop.time() - load.due();
        Double perHour = load.latenessPerHour() == null ? problem.rates().latenessPerHour() : load.latenessPerHour();
        if (perHour != null && late > 0) {
            ledger.pay(CostTerm.LATENESS, perHour * late / 3600);
            ledger.delayed(new Delay(load.name(), drop.vehicle(), drop.time(), late));
        } else if (late > Tolerance.SECONDS) {
            ledger.broken(
                    Rule.WINDOW,
                    drop.vehicle(),
                    drop.time(),
                    "drops the last container of " + load.name() + " " + Words.duration(late)
                            + " after its due time of " + Words.clock(load.due()) + ", and lateness has no rate");
        }
    }
}
