package org.fleetlang.solver.delivery.schedule;

import org.fleetlang.solver.delivery.instance.Outlet;
import org.fleetlang.solver.delivery.instance.Stops;
import org.jspecify.annotations.Nullable;

/** One decision of a day: drive to a node unless the truck is there, then serve a stop, charge, or do nothing. */
public final class Step {
    static final double AT_ONCE = Double.NEGATIVE_INFINITY;

    int node;

    /** Which of the leg's ways to take. */
    int way;

    /** The drive starts no earlier than this. */
    double leave = AT_ONCE;

    /** The drive starts no sooner than this long after the last one ended. */
    double pause;

    int stop = Stops.NONE;

    @Nullable
    Outlet outlet;

    /** The service or the charge starts no earlier than this. */
    double begin = AT_ONCE;

    /** The level to charge to. */
    double target;

    public static Step drive(int node) {
        return new Step().toNode(node, 0, 0);
    }

    public static Step serve(int node, int stop, double begin) {
        return drive(node).serving(stop, begin);
    }

    public static Step charge(Outlet outlet, double target) {
        return new Step().charging(outlet, AT_ONCE, target);
    }

    public Step leaving(double time) {
        leave = time;
        return this;
    }

    Step toNode(int node, int way, double pause) {
        this.node = node;
        this.way = way;
        this.pause = pause;
        leave = AT_ONCE;
        stop = Stops.NONE;
        outlet = null;
        begin = AT_ONCE;
        return this;
    }

    Step serving(int stop, double begin) {
        this.stop = stop;
        this.begin = begin;
        return this;
    }

    Step charging(Outlet outlet, double begin, double target) {
        toNode(outlet.site().node, 0, 0);
        this.outlet = outlet;
        this.begin = begin;
        this.target = target;
        return this;
    }

    Step set(Step other) {
        node = other.node;
        way = other.way;
        leave = other.leave;
        pause = other.pause;
        stop = other.stop;
        outlet = other.outlet;
        begin = other.begin;
        target = other.target;
        return this;
    }

    static Step[] copy(Step[] steps) {
        Step[] copy = new Step[steps.length];
        for (int i = 0; i < steps.length; i++) {
            copy[i] = new Step().set(steps[i]);
        }
        return copy;
    }
}
