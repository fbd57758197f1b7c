package org.fleetlang.report.digest;

import java.util.ArrayList;
import java.util.List;
import org.fleetlang.model.RestRule;
import org.fleetlang.model.check.DayTrace;
import org.fleetlang.model.plan.Activity;

/** Tells the rest that a rule demands from mere waiting, so that a driver knows which stop must not be cut short. */
final class Pauses {
    /** The time between two drives. */
    private static final class Pause {
        final String place;
        final double start;
        final double end;
        final double drivenBefore;
        /** The part of it that no listed activity fills. */
        final double free;

        double restOwed;

        Pause(Activity.Drive arrival, Activity.Drive departure, double drivenBefore, double busy) {
            place = arrival.to();
            start = arrival.end();
            end = departure.start();
            this.drivenBefore = drivenBefore;
            free = end - start - busy;
        }

        double busy() {
            return end - start - free;
        }
    }

    private final List<Pause> pauses = new ArrayList<>();
    private double driven;

    Pauses(DayTrace trace, List<String> route) {
        findPauses(trace.day().activities());
        for (RestRule rule : trace.fleet().rests()) {
            if (rule instanceof RestRule.Every every) {
                owe(every);
            } else if (rule instanceof RestRule.Between between) {
                owe(between, route.subList(route.indexOf(between.first()), route.indexOf(between.last()) + 1));
            }
        }
    }

    /** Fills a gap with rest, as far as rest is owed there, and then with waiting. Gaps must come in order. */
    List<Activity> between(Step last, Activity next) {
        String place = last.to();
        double start = last.end();
        double end = next.start();
        if (end - start < Day.NOTICEABLE_SECONDS) {
            return List.of();
        }
        double rested = start;
        for (Pause pause : pauses) {
            if (pause.start < end && start < pause.end && pause.restOwed >= Day.NOTICEABLE_SECONDS) {
                rested = Math.min(end, start + pause.restOwed);
                pause.restOwed -= rested - start;
            }
        }
        if (end - rested < Day.NOTICEABLE_SECONDS) {
            return List.of(new Activity.Rest(place, start, end));
        }
        Activity wait = new Activity.Wait(place, rested, end);
        return rested == start ? List.of(wait) : List.of(new Activity.Rest(place, start, rested), wait);
    }

    private void findPauses(List<Activity> activities) {
        Activity.Drive last = null;
        double busy = 0;
        for (Activity activity : activities) {
            if (activity instanceof Activity.Drive drive) {
                if (last != null) {
                    pauses.add(new Pause(last, drive, driven, busy));
                }
                driven += drive.seconds();
                last = drive;
                busy = 0;
            } else {
                busy += activity.seconds();
            }
        }
    }

    /** Rests as late as the rule allows: at a long pause from which the next one is too far. */
    private void owe(RestRule.Every rule) {
        List<Pause> longEnough = pauses.stream()
                .filter(pause -> pause.end - pause.start > rule.seconds() - Day.NOTICEABLE_SECONDS)
                .toList();
        double restedAt = 0;
        for (int i = 0; i < longEnough.size(); i++) {
            Pause pause = longEnough.get(i);
            double nextChance = i + 1 < longEnough.size() ? longEnough.get(i + 1).drivenBefore : driven;
            if (pause.busy() >= rule.seconds()
                    || nextChance - restedAt > rule.drivingSeconds() + Day.NOTICEABLE_SECONDS) {
                pause.restOwed = Math.max(pause.restOwed, rule.seconds() - pause.busy());
                restedAt = pause.drivenBefore;
            }
        }
    }

    private void owe(RestRule.Between rule, List<String> stops) {
        List<Pause> counted =
                pauses.stream().filter(pause -> stops.contains(pause.place)).toList();
        double missing = rule.seconds()
                - counted.stream()
                        .mapToDouble(pause -> pause.busy() + pause.restOwed)
                        .sum();
        for (Pause pause : counted) {
            double taken = Math.max(0, Math.min(missing, pause.free - pause.restOwed));
            pause.restOwed += taken;
            missing -= taken;
        }
    }
}
