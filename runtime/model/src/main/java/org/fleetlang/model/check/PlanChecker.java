package org.fleetlang.model.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.fleetlang.model.Fleet;
import org.fleetlang.model.Job;
import org.fleetlang.model.Limits;
import org.fleetlang.model.Problem;
import org.fleetlang.model.ProblemKind;
import org.fleetlang.model.SolverSettings;
import org.fleetlang.model.physics.Network;
import org.fleetlang.model.plan.Activity;
import org.fleetlang.model.plan.Cost;
import org.fleetlang.model.plan.Plan;
import org.fleetlang.model.plan.Status;
import org.fleetlang.model.plan.VehicleDay;
import org.fleetlang.model.text.Words;

/** Checks and prices plans for one problem. Safe to share between threads. */
public final class PlanChecker {
    private final Problem problem;
    private final Network network;
    private final Map<String, Fleet> fleets = new LinkedHashMap<>();
    private final Map<String, Job> jobs = new LinkedHashMap<>();

    public PlanChecker(Problem problem) {
        this.problem = problem;
        network = new Network(problem);
        problem.fleets().forEach(fleet -> fleets.put(fleet.name(), fleet));
        problem.jobs().forEach(job -> jobs.put(job.name(), job));
    }

    /** Checks what the vehicles do. */
    public Verdict check(List<VehicleDay> days) {
        Ledger ledger = new Ledger(problem);
        List<VehicleDay> used = knownDays(days, ledger);
        PlatoonCheck platoons = new PlatoonCheck(problem, used, fleets);
        StationCheck stations = new StationCheck(problem, ledger);
        JobCheck service = new JobCheck(problem, jobs, ledger);
        List<DayTrace> traces = new ArrayList<>();
        for (VehicleDay day : used) {
            Fleet fleet = Objects.requireNonNull(fleets.get(day.fleet()));
            Account account = ledger.open(day.id(), fleet);
            traces.add(new DayReplay(problem, network, account, platoons, stations, service.cargoOf(day, account))
                    .replay(day));
        }
        platoons.check(ledger);
        stations.check();
        List<Job> unserved = service.check();
        int missing = service.missing() + countVehicles(used, ledger);
        return new Verdict(ledger.total(), ledger.violations(), unserved, missing, ledger.delays(), traces);
    }

    /** Checks what the vehicles do, and what the plan says of its status, cost and bound. */
    public Verdict check(Plan plan) {
        Verdict verdict = check(plan.vehicles());
        List<Violation> violations = new ArrayList<>(verdict.violations());
        falseClaims(plan, verdict.cost())
                .forEach(claim -> violations.add(new Violation(Rule.CLAIM, null, null, claim)));
        return new Verdict(
                verdict.cost(), violations, verdict.unserved(), verdict.missing(), verdict.delays(), verdict.days());
    }

    private List<String> falseClaims(Plan plan, Cost cost) {
        List<String> claims = new ArrayList<>();
        double slack = Tolerance.MONEY + 1e-6 * Math.abs(cost.total());
        String actual = Words.money(cost.total(), cost.currency());
        if (!plan.status().hasFullPlan()) {
            claims.add("the plan's status is " + plan.status().keyword() + ", so it is not a full plan");
        }
        if (plan.cost() != null && !(Math.abs(plan.cost().total() - cost.total()) <= slack)) {
            claims.add("the plan says that it costs " + Words.money(plan.cost().total(), cost.currency())
                    + ", but it costs " + actual);
        }
        if (plan.bound() != null && plan.status().hasFullPlan()) {
            String bound = Words.money(plan.bound(), cost.currency());
            if (plan.bound() > cost.total() + slack) {
                claims.add("the lower bound of " + bound + " lies above the plan's cost of " + actual);
            } else if (plan.status() == Status.OPTIMAL
                    && Cost.gap(cost.total(), plan.bound() + slack) > SolverSettings.OPTIMAL_GAP) {
                claims.add("the plan says optimal, but its bound of " + bound
                        + " is more than 0.01 % below its cost of " + actual);
            }
        }
        return claims;
    }

    private List<VehicleDay> knownDays(List<VehicleDay> days, Ledger ledger) {
        Set<String> ids = new HashSet<>();
        List<VehicleDay> used = new ArrayList<>();
        for (VehicleDay day : days) {
            if (!ids.add(day.id())) {
                ledger.broken(Rule.FLEET, day.id(), null, "has more than one day in the plan");
            }
            if (!fleets.containsKey(day.fleet())) {
                ledger.broken(
                        Rule.FLEET, day.id(), null, "belongs to " + day.fleet() + ", which is no fleet of the model");
            } else if (day.activities().stream().anyMatch(activity -> !onTheClock(activity))) {
                ledger.broken(
                        Rule.SEQUENCE,
                        day.id(),
                        null,
                        "has an activity whose times are not within a year of the first midnight");
            } else if (!day.work().isEmpty()) {
                used.add(day);
            }
        }
        return used;
    }

    private static boolean onTheClock(Activity activity) {
        return Math.abs(activity.start()) <= Limits.TIME_SECONDS && Math.abs(activity.end()) <= Limits.TIME_SECONDS;
    }

    /** Returns how many vehicles of a corridor stay home. */
    private int countVehicles(List<VehicleDay> used, Ledger ledger) {
        Map<String, Integer> counts = new HashMap<>();
        used.forEach(day -> counts.merge(day.fleet(), 1, Integer::sum));
        int atHome = 0;
        for (Fleet fleet : fleets.values()) {
            int count = counts.getOrDefault(fleet.name(), 0);
            if (count > fleet.count()) {
                ledger.broken(
                        Rule.FLEET,
                        null,
                        null,
                        fleet.name() + " uses " + Words.count(count, "vehicle") + ", but has " + fleet.count());
            } else if (count < fleet.count() && problem.kind() == ProblemKind.CORRIDOR) {
                atHome += fleet.count() - count;
                ledger.broken(
                        Rule.UNSERVED,
                        null,
                        null,
                        "only " + count + " of the " + Words.count(fleet.count(), "vehicle") + " of " + fleet.name()
                                + " drive to " + fleet.finish());
            }
        }
        return atHome;
    }
}
