package org.fleetlang.solver.corridor.trip;

import java.util.List;
import org.fleetlang.model.plan.VehicleDay;

/** A trip for each truck of a corridor, in its order; an empty one where the truck has no place. */
public record Timetable(Corridor corridor, List<Trip> trips) {
    public static Timetable empty(Corridor corridor) {
        return new Timetable(
                corridor,
                corridor.trucks().stream()
                        .map(truck -> Trip.empty(truck.mission()))
                        .toList());
    }

    public double cost() {
        return trips.stream().mapToDouble(Trip::cost).sum();
    }

    public int unfinished() {
        return (int) trips.stream().filter(trip -> !trip.complete()).count();
    }

    public boolean complete() {
        return unfinished() == 0;
    }

    /** Whether it leaves out fewer trucks, or as few at a lower cost. */
    public boolean beats(Timetable other) {
        return unfinished() != other.unfinished()
                ? unfinished() < other.unfinished()
                : cost() < other.cost() - 1e-9 * (1 + Math.abs(other.cost()));
    }

    public List<VehicleDay> days() {
        return new Days(this).write();
    }

    /** Whether it can be offered as a plan: a truck that is under way cannot be left out. */
    public boolean offerable() {
        for (int truck = 0; truck < trips.size(); truck++) {
            if (!trips.get(truck).complete()
                    && !corridor.trucks().get(truck).done().isEmpty()) {
                return false;
            }
        }
        return true;
    }
}
