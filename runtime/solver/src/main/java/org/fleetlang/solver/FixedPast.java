package org.fleetlang.solver;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fleetlang.model.plan.Activity;
import org.fleetlang.model.plan.VehicleDay;
import org.fleetlang.model.text.Words;
import org.fleetlang.solver.spi.Underway;
import org.fleetlang.solver.spi.VehicleState;
import org.jspecify.annotations.Nullable;

/** Checks that a new plan leaves what has happened as it is. */
final class FixedPast {
    private static final double SLACK_SECONDS = 0.01;

    private FixedPast() {}

    /** How the days differ from the fixed past, or null. */
    static @Nullable String breach(Underway underway, List<VehicleDay> days) {
        Map<String, VehicleState> states = new LinkedHashMap<>();
        underway.vehicles().forEach(state -> states.put(state.id(), state));
        for (VehicleDay day : days) {
            VehicleState state = states.remove(day.id());
            List<Activity> done = state == null ? List.of() : state.done();
            List<Activity> work = day.work();
            if (work.size() < done.size() || !work.subList(0, done.size()).equals(done)) {
                return day.id() + " does not begin with its past";
            }
            double ready = state == null ? underway.now() : state.ready();
            if (work.size() > done.size() && work.get(done.size()).start() < ready - SLACK_SECONDS) {
                return day.id() + " starts something new before " + Words.clock(ready);
            }
        }
        return states.values().stream()
                .filter(state -> !state.done().isEmpty())
                .map(state -> state.id() + " is under way, but has no day")
                .findFirst()
                .orElse(null);
    }
}
