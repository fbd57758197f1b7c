package org.fleetlang.solver.delivery.schedule;

import org.fleetlang.solver.delivery.instance.Outlet;
import org.fleetlang.solver.delivery.instance.Rest;
import org.fleetlang.solver.delivery.instance.Stops;
import org.fleetlang.solver.delivery.instance.Truck;
import org.jspecify.annotations.Nullable;

/** Starts a day as late as it can without ending later, so that the truck waits at home and not on the road. */
final class Departure {

    private Departure() {}

    /** The day of these steps, with a later start if that costs no more; null if they are infeasible. */
    static @Nullable Schedule postpone(Driver driver, Step[] steps) {
        Schedule early = driver.schedule(steps);
        if (early == null || !Double.isNaN(driver.truck.start.began())) {
            return early;
        }
        State[] after = trace(driver, steps);
        Step[] later = Step.copy(steps);
        keepRests(driver.truck, later, after);
        double start = latestStart(driver, later, after);
        if (start <= after[steps.length].began + Driver.SECONDS) {
            return early;
        }
        if (later[0].node == after[0].node) {
            later[0].begin = start;
        } else {
            later[0].leave = start;
        }
        Schedule late = driver.schedule(later);
        return late != null && late.cost() <= early.cost() + 1e-9 ? late : early;
    }

    /** The state at the start and after each step. */
    static State[] trace(Driver driver, Step[] steps) {
        State[] after = new State[steps.length + 1];
        after[0] = driver.start(steps);
        for (int i = 0; i < steps.length; i++) {
            after[i + 1] = new State().set(after[i]);
            driver.perform(after[i + 1], steps[i]);
        }
        return after;
    }

    /** A wait that serves as a needed rest must not be saved. */
    private static void keepRests(Truck truck, Step[] steps, State[] after) {
        for (int rule = 0; rule < truck.rests.length; rule++) {
            Rest rest = truck.rests[rule];
            double driven = 0;
            int lastPause = -1;
            double sincePause = 0;
            for (int i = 0; i < steps.length; i++) {
                State state = after[i + 1];
                if (Double.isNaN(state.left)) {
                    continue;
                }
                if (state.left - after[i].arrived >= rest.length() - Driver.SECONDS) {
                    lastPause = i;
                    sincePause = 0;
                }
                driven += state.arrived - state.left;
                sincePause += state.arrived - state.left;
                if (driven > rest.every() && lastPause >= 0) {
                    steps[lastPause].pause = Math.max(steps[lastPause].pause, rest.length());
                    driven = sincePause;
                }
            }
        }
    }

    private static double latestStart(Driver driver, Step[] steps, State[] after) {
        Truck truck = driver.truck;
        double time = after[steps.length].time;
        double arriveBy = Double.POSITIVE_INFINITY;
        for (int i = steps.length - 1; i >= 0; i--) {
            Step step = steps[i];
            State state = after[i + 1];
            time = Math.min(time, latestEnd(driver, step, after[i], state)) - (state.time - state.started);
            if (!Double.isNaN(state.left)) {
                time = truck.legs.departure(after[i].node, step.node, step.way, Math.min(time, arriveBy));
                if (Double.isNaN(after[i].arrived)) {
                    time = Math.min(time, truck.shift.lastDeparture());
                }
                arriveBy = time - step.pause;
            }
        }
        return time;
    }

    /** The latest end of a step's service or charge that costs no more. */
    private static double latestEnd(Driver driver, Step step, State before, State state) {
        if (step.stop != Stops.NONE) {
            return state.time + Math.max(0, driver.truck.windows.close[step.stop] - state.started);
        }
        Outlet outlet = step.outlet;
        if (outlet == null) {
            return Double.POSITIVE_INFINITY;
        }
        double power = outlet.curve().peak(before.level, state.level);
        double free = driver.calendar.freeUntil(outlet.site(), outlet.charger(), state.time, power);
        return Math.max(state.time, Math.min(free, outlet.price().nextChange(state.started)));
    }
}
