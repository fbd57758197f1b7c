package org.fleetlang.model.check;

import java.util.List;
import java.util.Set;
import org.fleetlang.model.Milepost;
import org.fleetlang.model.Problem;
import org.fleetlang.model.RestRule;
import org.fleetlang.model.plan.Activity;
import org.fleetlang.model.text.Words;

/** Holds a day's pauses against its fleet's rest rules. */
final class RestCheck {
    private RestCheck() {}

    static void check(Problem problem, Account account, List<Activity> work) {
        for (RestRule rule : account.fleet().rests()) {
            List<Activity.Drive> drives = work.stream()
                    .filter(Activity.Drive.class::isInstance)
                    .map(Activity.Drive.class::cast)
                    .toList();
            if (rule instanceof RestRule.Every every) {
                checkEvery(every, drives, account);
            } else if (rule instanceof RestRule.Between between) {
                checkBetween(between, problem.travel().route(), drives, account);
            }
        }
    }

    private static void checkEvery(RestRule.Every rule, List<Activity.Drive> drives, Account account) {
        double driven = 0;
        for (int i = 0; i < drives.size(); i++) {
            Activity.Drive drive = drives.get(i);
            driven += drive.seconds();
            if (i + 1 == drives.size()
                    || drives.get(i + 1).start() - drive.end() >= rule.seconds() - Tolerance.SECONDS) {
                if (driven > rule.drivingSeconds() + Tolerance.SECONDS) {
                    account.broken(
                            Rule.REST,
                            drive.end(),
                            "reaches " + drive.to() + " after driving " + Words.duration(driven - rule.drivingSeconds())
                                    + " more than the " + Words.duration(rule.drivingSeconds())
                                    + " allowed without a rest of " + Words.duration(rule.seconds()));
                }
                driven = 0;
            }
        }
    }

    private static void checkBetween(
            RestRule.Between rule, List<Milepost> route, List<Activity.Drive> drives, Account account) {
        List<String> names = route.stream().map(Milepost::place).toList();
        Set<String> stops = Set.copyOf(names.subList(names.indexOf(rule.first()), names.indexOf(rule.last()) + 1));
        double rested = 0;
        double time = drives.isEmpty() ? 0 : drives.get(0).start();
        for (int i = 1; i < drives.size(); i++) {
            if (stops.contains(drives.get(i - 1).to())) {
                time = drives.get(i).start();
                rested += time - drives.get(i - 1).end();
            }
        }
        if (rested < rule.seconds() - Tolerance.SECONDS) {
            account.broken(
                    Rule.REST,
                    time,
                    "rests " + Words.duration(rule.seconds() - rested) + " less than the "
                            + Words.duration(rule.seconds()) + " due from " + rule.first() + " to " + rule.last());
        }
    }
}
