package org.fleetlang.solver.corridor.trip;

import java.util.List;
import java.util.Objects;

/**
 * The charges and drives of one truck, priced, and within all of its own rules. It may end short of the finish, to be
 * continued from there. Never changed once built.
 */
public final class Trip {
    private final Mission mission;
    private final List<Drive> drives;
    private final List<Session> sessions;
    private final Standing end;
    private final double cost;

    /**
     * One leg.
     *
     * @param kmh the top speed of the trucks that leave together, no higher than the slowest one's
     */
    public record Drive(double depart, double arrive, double kmh, boolean drafting, double arrivalKwh) {
        public boolean leavesWith(Drive other) {
            return depart == other.depart && kmh == other.kmh;
        }
    }

    Trip(Mission mission, List<Drive> drives, List<Session> sessions, Standing end, double cost) {
        this.mission = mission;
        this.drives = drives;
        this.sessions = sessions;
        this.end = end;
        this.cost = cost;
    }

    /** A trip that has not begun. */
    public static Trip empty(Mission mission) {
        return new Trip(mission, List.of(), List.of(), mission.start, 0);
    }

    public Mission mission() {
        return mission;
    }

    public Standing end() {
        return end;
    }

    public boolean complete() {
        return end.stop == mission.last;
    }

    public double cost() {
        return cost;
    }

    public boolean drivesFrom(int stop) {
        return mission.first <= stop && stop < end.stop;
    }

    public Drive drive(int stop) {
        return drives.get(stop - mission.first);
    }

    /** When the truck is ready at a stop. */
    public double arrival(int stop) {
        return stop == mission.first ? mission.start.ready : drive(stop - 1).arrive();
    }

    /** All charges, in order. */
    public List<Session> sessions() {
        return sessions;
    }

    public boolean sameAs(Trip other) {
        return cost == other.cost && drives.equals(other.drives) && sessions.equals(other.sessions);
    }

    /** The part up to the arrival at a stop. */
    public Trip until(int stop) {
        if (stop <= mission.first) {
            return empty(mission);
        }
        return stop >= end.stop
                ? this
                : Objects.requireNonNull(Sketch.of(this, stop).build());
    }
}
