package org.fleetlang.solver.drayage.network;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Trucks that are interchangeable: those of a fleet that are still at home, or those under way in one and the same state.
 *
 * @param ids the trucks' names in a plan
 * @param node where they start
 * @param first the first step at which they can act
 * @param log their {@link Logbook} state at that step
 * @param past null for trucks that have not begun their day, and need not
 */
public record Group(
        int index,
        FleetGraph graph,
        List<String> ids,
        int node,
        int first,
        double kwh,
        long log,
        @Nullable Past past) {
    /**
     * What matters of a day that has begun.
     *
     * @param end the position on the clock at which its last activity ended
     * @param mayEnd whether the day can end with that activity
     */
    public record Past(double end, boolean mayEnd) {}

    public int count() {
        return ids.size();
    }

    public boolean underway() {
        return past != null;
    }

    /** What a day costs before its first move. For a truck under way, what it has done is left out. */
    public double startCost() {
        return past == null ? graph.wages().vehicle() : graph.wages().labor() * (first - past.end());
    }

    /** What is due when a day ends at a step with so much in the battery. */
    public double endCost(int step, double level) {
        return graph.lateness(step) + graph.wages().overnight() * (kwh - level);
    }
}
