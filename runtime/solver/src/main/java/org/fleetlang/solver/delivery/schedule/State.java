package org.fleetlang.solver.delivery.schedule;

import org.fleetlang.solver.delivery.instance.Start;
import org.fleetlang.solver.delivery.instance.Truck;

/** A truck part of the way through its day. */
public class State {
    private static final double[] NO_RULES = {};

    public int node;

    /** When the last step ended. */
    public double time;

    public double level;
    public double load;

    /** All costs so far but the vehicle, labor and the overnight charge, which are settled at the finish. */
    double cost;

    /** When the first activity started, or NaN. */
    double began;

    /** When the last drive ended, or NaN. */
    double arrived;

    /** The driving since the last long enough pause, for each rest rule. */
    double[] driven = NO_RULES;

    /** When the last step's drive started, or NaN if it had none. */
    double left;

    /** When the last step's service or charge started, and how long the truck waited for it. */
    double started;

    double waitedLast;

    /** Puts the truck at its start, with the weight of deliveries that are aboard from there. */
    public final State reset(Truck truck, double preload) {
        Start start = truck.start;
        node = start.node();
        time = start.time();
        level = start.level();
        load = start.load() + preload;
        cost = 0;
        began = start.began();
        arrived = start.arrived();
        copyDriven(truck.drivenAtStart);
        return this;
    }

    public final State set(State other) {
        node = other.node;
        time = other.time;
        level = other.level;
        load = other.load;
        cost = other.cost;
        began = other.began;
        arrived = other.arrived;
        left = other.left;
        started = other.started;
        waitedLast = other.waitedLast;
        copyDriven(other.driven);
        return this;
    }

    private void copyDriven(double[] source) {
        if (driven.length != source.length) {
            driven = source.clone();
        } else if (source.length > 0) {
            System.arraycopy(source, 0, driven, 0, source.length);
        }
    }
}
