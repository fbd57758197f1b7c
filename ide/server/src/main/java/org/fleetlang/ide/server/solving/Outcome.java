package org.fleetlang.ide.server.solving;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.fleetlang.compiler.CompileOptions;
import org.fleetlang.model.Configuration;
import org.fleetlang.model.Fleet;
import org.fleetlang.model.Job;
import org.fleetlang.model.Subject;
import org.fleetlang.model.check.DayTrace;
import org.fleetlang.model.check.Delay;
import org.fleetlang.model.check.Verdict;
import org.fleetlang.model.plan.Cost;
import org.fleetlang.model.plan.Plan;
import org.fleetlang.model.plan.Remedy;
import org.fleetlang.model.plan.Unserved;
import org.fleetlang.model.text.Words;

/** A plan, with what it was made for. */
record Outcome(long startNanos, CompileOptions variant, Configuration configuration, Plan plan, Verdict verdict) {
    /** Something to say about a part of the model. */
    record Remark(Subject subject, String code, String text) {}

    String money(double amount) {
        return Words.money(amount, configuration.problem().currency());
    }

    /** The total, or why there is none. */
    String headline() {
        Cost cost = plan.cost();
        return cost != null && plan.status().hasFullPlan()
                ? money(cost.total())
                : plan.vehicles().isEmpty() ? "No plan" : "No full plan";
    }

    /** Such as florida-Crash-plan. A scenario may be named anything, a folder may not. */
    String folderName() {
        String scenario = variant.scenario();
        return configuration.name() + (scenario == null ? "" : "-" + scenario.replaceAll("[^\\p{L}\\p{N}]", "_"))
                + "-plan";
    }

    /** What is left out, what is late, and what would give a plan where there is none. */
    List<Remark> warnings() {
        Map<String, Job> jobs = jobs();
        List<Remark> warnings = new ArrayList<>();
        for (Unserved left : plan.unserved()) {
            warnings.add(new Remark(
                    Subject.of(Objects.requireNonNull(jobs.get(left.job())), null),
                    "unserved",
                    left.job() + " is not served: " + left.reason()));
        }
        Map<String, Fleet> fleets = verdict.days().stream()
                .collect(Collectors.toMap(trace -> trace.day().id(), DayTrace::fleet));
        Map<Subject, List<Delay>> late = new LinkedHashMap<>();
        for (Delay delay : verdict.delays()) {
            if (delay.seconds() >= 1) {
                Subject subject = delay.job() == null
                        ? Subject.of(Objects.requireNonNull(fleets.get(delay.vehicle())), "due")
                        : Subject.of(Objects.requireNonNull(jobs.get(delay.job())), null);
                late.computeIfAbsent(subject, key -> new ArrayList<>()).add(delay);
            }
        }
        late.forEach((subject, delays) -> warnings.add(new Remark(subject, "late", lateness(subject, delays))));
        for (Remedy remedy : plan.remedies()) {
            warnings.add(new Remark(
                    remedy.subject(),
                    "remedy",
                    "There is a plan with " + remedy.change() + ", at " + money(remedy.cost())));
        }
        return warnings;
    }

    Map<String, Job> jobs() {
        return configuration.problem().jobs().stream().collect(Collectors.toMap(Job::name, job -> job));
    }

    private static String lateness(Subject subject, List<Delay> delays) {
        String worst =
                Words.duration(delays.stream().mapToDouble(Delay::seconds).max().orElseThrow());
        if (delays.get(0).job() != null) {
            return subject.name() + " is " + worst + " late";
        }
        return delays.size() == 1
                ? delays.get(0).vehicle() + " finishes " + worst + " late"
                : delays.size() + " vehicles of " + subject.name() + " finish up to " + worst + " late";
    }
}
