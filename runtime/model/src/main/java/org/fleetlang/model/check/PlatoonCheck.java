package org.fleetlang.model.check;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.fleetlang.model.Fleet;
import org.fleetlang.model.Platoon;
import org.fleetlang.model.Problem;
import org.fleetlang.model.Vehicle;
import org.fleetlang.model.plan.Activity;
import org.fleetlang.model.plan.VehicleDay;
import org.fleetlang.model.text.Words;
import org.jspecify.annotations.Nullable;

/** Gathers the drives that claim to go together, and checks that they do. */
final class PlatoonCheck {
    private final @Nullable Platoon allowed;
    private final Map<Key, Group> groups = new LinkedHashMap<>();

    private record Key(String name, String from) {}

    private static final class Group {
        final List<String> members = new ArrayList<>();
        double firstStart = Double.POSITIVE_INFINITY;
        double lastStart = Double.NEGATIVE_INFINITY;
        double speedKmh = Double.POSITIVE_INFINITY;
    }

    PlatoonCheck(Problem problem, List<VehicleDay> days, Map<String, Fleet> fleets) {
        allowed = problem.platoon();
        for (VehicleDay day : days) {
            for (Activity activity : day.activities()) {
                if (activity instanceof Activity.Drive drive && drive.platoon() != null) {
                    Group group = groups.computeIfAbsent(new Key(drive.platoon(), drive.from()), key -> new Group());
                    group.members.add(day.id());
                    group.firstStart = Math.min(group.firstStart, drive.start());
                    group.lastStart = Math.max(group.lastStart, drive.start());
                    group.speedKmh = Math.min(
                            group.speedKmh,
                            Objects.requireNonNull(fleets.get(day.fleet()))
                                    .vehicle()
                                    .speedKmh());
                }
            }
        }
    }

    double speedKmh(Activity.Drive drive, Vehicle vehicle) {
        Group group = drive.platoon() == null ? null : groups.get(new Key(drive.platoon(), drive.from()));
        return group == null ? vehicle.speedKmh() : group.speedKmh;
    }

    double saving(Activity.Drive drive) {
        return drive.platoon() == null || allowed == null ? 0 : allowed.saving();
    }

    void check(Ledger ledger) {
        groups.forEach((key, group) -> {
            String fault = fault(group);
            if (fault != null) {
                ledger.broken(
                        Rule.PLATOON,
                        group.members.get(0),
                        group.firstStart,
                        "platoon " + key.name() + " from " + key.from() + " " + fault);
            }
        });
    }

    private @Nullable String fault(Group group) {
        if (allowed == null) {
            return "is not allowed: the model has no platoons";
        }
        if (group.members.size() < 2) {
            return "has no second member";
        }
        if (group.members.size() > allowed.size()) {
            return "has " + group.members.size() + " members, but may have " + allowed.size();
        }
        double apart = group.lastStart - group.firstStart;
        return apart > Tolerance.SECONDS
                ? "does not leave together: its members start " + Words.duration(apart) + " apart"
                : null;
    }
}
