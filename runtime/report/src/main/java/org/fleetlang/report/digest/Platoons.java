package org.fleetlang.report.digest;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fleetlang.model.plan.Activity;

/** Who drives with whom on a corridor. */
public final class Platoons {
    /** Legs in a row that the same trucks drive together. */
    public record Stretch(List<Day> members, String from, String to, double start, double end, double km) {}

    private record Key(String from, String name) {}

    private record Leg(Step step, List<Day> members) {}

    private final Map<Key, Leg> legs = new LinkedHashMap<>();

    Platoons(List<Day> days) {
        for (Day day : days) {
            for (Step step : day.steps()) {
                if (step.activity() instanceof Activity.Drive drive && drive.platoon() != null) {
                    legs.computeIfAbsent(
                                    new Key(drive.from(), drive.platoon()), key -> new Leg(step, new ArrayList<>()))
                            .members()
                            .add(day);
                }
            }
        }
        legs.values().removeIf(leg -> leg.members().size() < 2);
    }

    /** All the trucks that drive this step together; none where it is driven alone, or is no drive. */
    public List<Day> members(Step step) {
        Leg leg = step.activity() instanceof Activity.Drive drive && drive.platoon() != null
                ? legs.get(new Key(drive.from(), drive.platoon()))
                : null;
        return leg == null ? List.of() : leg.members();
    }

    /** The distance driven in platoons, summed over their members. */
    public double km() {
        return legs.values().stream()
                .mapToDouble(leg -> leg.step().km() * leg.members().size())
                .sum();
    }

    /** In the order in which they set off. */
    public List<Stretch> stretches() {
        List<Stretch> stretches = new ArrayList<>();
        Map<List<String>, Integer> latest = new HashMap<>();
        for (Leg leg : legs.values().stream()
                .sorted(Comparator.comparingDouble(leg -> leg.step().start()))
                .toList()) {
            Step step = leg.step();
            List<String> ids = leg.members().stream().map(Day::id).toList();
            Integer index = latest.get(ids);
            if (index != null && stretches.get(index).to().equals(step.from())) {
                Stretch before = stretches.get(index);
                stretches.set(
                        index,
                        new Stretch(
                                leg.members(),
                                before.from(),
                                step.to(),
                                before.start(),
                                step.end(),
                                before.km() + step.km()));
            } else {
                latest.put(ids, stretches.size());
                stretches.add(new Stretch(leg.members(), step.from(), step.to(), step.start(), step.end(), step.km()));
            }
        }
        return stretches;
    }
}
