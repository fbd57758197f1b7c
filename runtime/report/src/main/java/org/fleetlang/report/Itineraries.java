package org.fleetlang.report;

import java.util.Locale;
import java.util.stream.Collectors;
import org.fleetlang.model.Configuration;
import org.fleetlang.model.plan.Plan;
import org.fleetlang.report.digest.Day;
import org.fleetlang.report.digest.Digest;
import org.fleetlang.report.digest.Directions;
import org.fleetlang.report.digest.Rounded;
import org.fleetlang.report.digest.Step;

/** Each vehicle's day as text, one line for each thing that it does. */
public final class Itineraries {
    private Itineraries() {}

    /** A paragraph for each vehicle that is used, and so nothing where there is no plan. */
    public static String of(Configuration configuration, Plan plan) {
        Digest digest = Digest.of(configuration, plan);
        return digest.days().stream()
                .map(day -> itinerary(day, new Directions(digest, day)))
                .collect(Collectors.joining("\n"));
    }

    private static String itinerary(Day day, Directions directions) {
        StringBuilder text = new StringBuilder(Screen.printable(day.id() + ": " + directions.outline())).append('\n');
        for (Step step : day.steps()) {
            text.append(String.format(
                            Locale.ROOT,
                            "  %-11s %9s %5s  %s",
                            Rounded.span(step.start(), step.end()),
                            directions.distance(step),
                            directions.battery(step),
                            Screen.printable(directions.of(step))))
                    .append('\n');
        }
        return text.toString();
    }
}
