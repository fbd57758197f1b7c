package org.fleetlang.solver.delivery.schedule;

import org.fleetlang.solver.delivery.instance.Stops;
import org.fleetlang.solver.delivery.instance.Truck;

/** A feasible day for an order of stops. Immutable. */
public final class Schedule {
    static final Step[] NO_STEPS = {};
    static final Session[] NO_SESSIONS = {};
    private static final double[] NO_STARTS = {};

    /** Empty if only the cost was worked out: {@link Scheduler#inDetail} fills them in. */
    final Step[] steps;

    /** When each step's service or charge starts. */
    final double[] starts;

    /** Its charges at sites where trucks compete. */
    final Session[] sessions;

    private final double cost;

    Schedule(double cost) {
        this(cost, NO_STEPS, NO_STARTS, NO_SESSIONS);
    }

    Schedule(double cost, Step[] steps, double[] starts, Session[] sessions) {
        this.starts = starts;
        this.cost = cost;
        this.steps = steps;
        this.sessions = sessions;
    }

    /** When the service of one of its stops ends. */
    public double endOf(int stop, Truck truck) {
        int i = 0;
        while (steps[i].stop != stop) {
            i++;
        }
        return starts[i] + truck.stops.service[stop];
    }

    /** The seconds by which its services start after their windows, in all. */
    public double lateness(Truck truck) {
        double late = 0;
        for (int i = 0; i < steps.length; i++) {
            late += steps[i].stop == Stops.NONE ? 0 : Math.max(0, starts[i] - truck.windows.close[steps[i].stop]);
        }
        return late;
    }

    public double cost() {
        return cost;
    }
}
