package org.fleetlang.report.digest;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.fleetlang.model.Fleet;
import org.fleetlang.model.check.DayTrace;
import org.fleetlang.model.check.Delay;
import org.fleetlang.model.physics.Charging;
import org.fleetlang.model.plan.Activity;
import org.jspecify.annotations.Nullable;

/** A vehicle's day with no holes in it: each gap between activities is a step of waiting or rest. */
public record Day(DayTrace trace, List<Step> steps) {
    /** Shorter gaps and delays are the solvers' rounding. */
    static final double NOTICEABLE_SECONDS = 1;

    static Day of(DayTrace trace, List<Delay> delays, List<String> route) {
        Pauses pauses = new Pauses(trace, route);
        List<Step> steps = new ArrayList<>();
        List<Activity> work = trace.day().work();
        String place = trace.fleet().home();
        for (DayTrace.Step traced : trace.steps()) {
            Activity activity = traced.activity();
            if (!steps.isEmpty()) {
                Step last = steps.get(steps.size() - 1);
                for (Activity pause : pauses.between(last, activity)) {
                    steps.add(new Step(
                            pause, false, place, place, 0, last.kwhAfter(), last.kwhAfter(), last.aboard(), 0, 0));
                }
            }
            String to = activity instanceof Activity.Drive drive ? drive.to() : place;
            double late = lateness(activity, activity.equals(work.get(work.size() - 1)), delays);
            double paid = new Charging.Session(traced.flows()).cost();
            steps.add(new Step(
                    activity,
                    true,
                    place,
                    to,
                    traced.km(),
                    traced.kwhBefore(),
                    traced.kwhAfter(),
                    traced.aboard(),
                    paid,
                    late));
            place = to;
        }
        return new Day(trace, List.copyOf(steps));
    }

    private static double lateness(Activity activity, boolean endsTheDay, List<Delay> delays) {
        double finishing = 0;
        for (Delay delay : delays) {
            if (delay.job() == null) {
                finishing = endsTheDay ? delay.seconds() : 0;
            } else if (Objects.equals(delay.job(), Step.jobOf(activity)) && delay.time() == activity.start()) {
                return delay.seconds();
            }
        }
        return finishing;
    }

    public String id() {
        return trace.day().id();
    }

    public Fleet fleet() {
        return trace.fleet();
    }

    public double start() {
        return steps.get(0).start();
    }

    public double end() {
        return steps.get(steps.size() - 1).end();
    }

    public double km() {
        return steps.stream().mapToDouble(Step::km).sum();
    }

    public List<Step> charges() {
        return steps.stream()
                .filter(step -> step.activity() instanceof Activity.Charge)
                .toList();
    }

    public double chargedKwh() {
        return charges().stream()
                .mapToDouble(step -> step.kwhAfter() - step.kwhBefore())
                .sum();
    }

    /** The share of the battery that this much energy fills, or null for a truck with none. */
    public @Nullable Double soc(double kwh) {
        return fleet().vehicle().hasBattery() ? kwh / fleet().vehicle().batteryKwh() : null;
    }
}
