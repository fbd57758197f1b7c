package org.fleetlang.solver.corridor.search;

import java.util.ArrayDeque;
import java.util.Deque;
import org.fleetlang.solver.corridor.trip.Outlet;
import org.fleetlang.solver.corridor.trip.Sketch;
import org.fleetlang.solver.corridor.trip.Standing;
import org.jspecify.annotations.Nullable;

/**
 * A way to get part of a trip done, ending with a charge or a drive. A charge takes all that it can, and what turns out
 * not to be needed is given back later, so one label stands for a range of amounts.
 */
final class Label {
    @Nullable
    Label parent;

    double time;
    double kwh;
    double cost;
    /** The cost plus the outlook. */
    double score;
    /** When the pause at this stop began. */
    double arrived;

    boolean working = true;
    double[] debts;
    /** How much of the last charge can still be given back, and at what price. */
    double spareKwh;

    double refund;

    /** The outlet of a charge, or null for a drive. */
    @Nullable
    Outlet outlet;

    double start;
    /** What this charge takes over from the one before it. */
    double givenBack;

    double kmh;
    boolean drafting;

    Label(Standing standing, double time) {
        this.time = time;
        kwh = standing.kwh;
        arrived = standing.arrived;
        working = standing.working;
        debts = standing.debts;
    }

    Label(Label parent) {
        this.parent = parent;
        arrived = parent.arrived;
        debts = parent.debts;
    }

    /** Adds the decisions that lead here. */
    void writeTo(Sketch sketch) {
        Deque<Label> steps = new ArrayDeque<>();
        for (Label step = this; step.parent != null; step = step.parent) {
            steps.push(step);
        }
        for (Label step : steps) {
            if (step.givenBack > 0) {
                sketch.giveBack(step.givenBack);
            }
            if (step.outlet == null) {
                sketch.leave(step.start, step.kmh, step.drafting);
            } else {
                sketch.charge(step.outlet, step.start, step.kwh);
            }
        }
    }
}
