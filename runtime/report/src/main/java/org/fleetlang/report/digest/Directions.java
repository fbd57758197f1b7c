package org.fleetlang.report.digest;

import java.util.List;
import java.util.stream.Collectors;
import org.fleetlang.model.plan.Activity;
import org.fleetlang.model.text.Words;

/** The words for one vehicle's day, the same in an itinerary and on a driver's sheet. */
public record Directions(Digest digest, Day day) {
    private static final int PARTNERS_NAMED = 4;

    /** The day in one line. */
    public String outline() {
        String charging = day.charges().isEmpty()
                ? ""
                : ", " + Words.energy(day.chargedKwh()) + " in "
                        + Words.count(day.charges().size(), "charge");
        String battery =
                day.fleet().vehicle().hasBattery() ? " with " + soc(day.fleet().startKwh()) : "";
        return "Type " + day.fleet().vehicle().name() + ", leaves "
                + day.fleet().home() + battery + ", " + Rounded.span(day.start(), day.end()) + ", "
                + digest.distance(day.km()) + charging;
    }

    /** What the driver does, with any lateness. */
    public String of(Step step) {
        return action(step) + (step.lateSeconds() == 0 ? "" : " (" + Rounded.lateness(step.lateSeconds()) + ")");
    }

    /** Empty unless it is a drive. */
    public String distance(Step step) {
        return step.activity() instanceof Activity.Drive ? digest.distance(step.km()) : "";
    }

    /** The state of charge after a drive or a charge; otherwise empty. */
    public String battery(Step step) {
        return step.activity() instanceof Activity.Drive || step.activity() instanceof Activity.Charge
                ? soc(step.kwhAfter())
                : "";
    }

    private String soc(double kwh) {
        Double share = day.soc(kwh);
        return share == null ? "" : Rounded.percent(share);
    }

    private String action(Step step) {
        Activity activity = step.activity();
        if (activity instanceof Activity.Drive) {
            return "Drive to " + step.to() + partners(step);
        }
        if (activity instanceof Activity.Charge charge) {
            return "Charge " + Words.energy(charge.kwh()) + " at " + charge.at()
                    + (charge.charger() == null ? "" : ", charger " + charge.charger())
                    + (charge.kw() == null ? "" : ", at most " + Words.power(charge.kw()));
        }
        if (step.job() != null) {
            return (activity instanceof Activity.Pickup ? "Pick up " : "Deliver ") + step.job() + " at " + step.to();
        }
        return (activity instanceof Activity.Rest ? "Rest " : "Wait ") + Rounded.duration(activity.seconds()) + " at "
                + step.to();
    }

    private String partners(Step step) {
        List<Day> members = digest.platoons().members(step);
        if (members.isEmpty()) {
            return "";
        }
        int unnamed = members.size() - 1 - PARTNERS_NAMED;
        return members.stream()
                .map(Day::id)
                .filter(id -> !id.equals(day.id()))
                .limit(PARTNERS_NAMED)
                .collect(Collectors.joining(", ", " with ", unnamed > 0 ? " and " + unnamed + " more" : ""));
    }
}
