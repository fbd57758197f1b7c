package org.fleetlang.ide.server.solving;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.stream.Collectors;
import org.fleetlang.model.Fleet;
import org.fleetlang.model.Place;
import org.fleetlang.model.Problem;
import org.fleetlang.model.Subject;
import org.fleetlang.model.check.DayTrace;
import org.fleetlang.model.plan.Activity;
import org.fleetlang.model.text.Words;

/** What a plan makes of each fleet and each station, in a line. */
record Figures(Outcome outcome) {
    Map<Subject, String> all() {
        Map<Subject, String> figures = new LinkedHashMap<>();
        if (outcome.plan().cost() == null) {
            return figures;
        }
        Problem problem = outcome.configuration().problem();
        Map<String, List<DayTrace>> days = outcome.verdict().days().stream()
                .collect(Collectors.groupingBy(trace -> trace.fleet().name()));
        for (Fleet fleet : problem.fleets()) {
            figures.put(Subject.of(fleet, null), fleet(fleet, days.getOrDefault(fleet.name(), List.of())));
        }
        Map<String, List<Activity.Charge>> charges = outcome.plan().vehicles().stream()
                .flatMap(day -> day.activities().stream())
                .filter(Activity.Charge.class::isInstance)
                .map(Activity.Charge.class::cast)
                .collect(Collectors.groupingBy(Activity.Charge::at));
        for (Place place : problem.places()) {
            if (!place.chargers().isEmpty()) {
                figures.put(
                        new Subject("place", place.name(), null),
                        station(charges.getOrDefault(place.name(), List.of())));
            }
        }
        return figures;
    }

    private String fleet(Fleet fleet, List<DayTrace> days) {
        double cost = days.stream().mapToDouble(day -> day.cost().total()).sum();
        double km = days.stream()
                .flatMap(day -> day.steps().stream())
                .mapToDouble(DayTrace.Step::km)
                .sum();
        return days.isEmpty()
                ? "not used"
                : outcome.money(cost) + ", " + days.size() + " of " + Words.count(fleet.count(), "vehicle") + ", "
                        + Words.distance(km, outcome.configuration().problem().distanceUnit());
    }

    private static String station(List<Activity.Charge> charges) {
        return charges.isEmpty()
                ? "not used"
                : Words.count(charges.size(), "charge") + ", "
                        + Words.energy(charges.stream()
                                .mapToDouble(Activity.Charge::kwh)
                                .sum()) + ", " + Words.count(mostAtOnce(charges), "plug") + " at the peak";
    }

    private static int mostAtOnce(List<Activity.Charge> charges) {
        PriorityQueue<Double> ends = new PriorityQueue<>();
        int most = 0;
        for (Activity.Charge charge : charges.stream()
                .sorted(Comparator.comparingDouble(Activity::start))
                .toList()) {
            while (!ends.isEmpty() && ends.element() <= charge.start() + 0.01) {
                ends.remove();
            }
            ends.add(charge.end());
            most = Math.max(most, ends.size());
        }
        return most;
    }
}
