package org.fleetlang.solver.delivery.schedule;

import org.fleetlang.solver.delivery.instance.Outlet;
import org.fleetlang.solver.delivery.instance.Stops;
import org.fleetlang.solver.delivery.instance.Truck;

/**
 * Tunes the departure, the waits, the chargers and the amounts of a day whose stops and stations are fixed: the second
 * level of Zhao et al. (2021). A pattern search, in which each trial is driven in full, so that traffic, tariffs, rests
 * and other trucks' plugs all count.
 */
public final class FineScheduler {
    private static final double FIRST_STRIDE = 4096;
    private static final double LAST_STRIDE = 0.004;
    private static final int ROUNDS_PER_STRIDE = 12;

    /** Longer days try only short runs of steps and their whole remainder, which keeps a round quadratic. */
    private static final int LONGEST_RUN = 4;

    private final Driver driver;
    private final Truck truck;
    private final State state = new State();
    private Step[] steps;
    private Step[] trial;
    private State[] after;
    private double cost;

    private FineScheduler(Driver driver, Schedule day) {
        this.driver = driver;
        truck = driver.truck;
        steps = Step.copy(day.steps);
        trial = Step.copy(day.steps);
        after = Departure.trace(driver, steps);
        cost = day.cost();
    }

    /** A day that costs no more than the given one. */
    public static Schedule refine(Driver driver, Schedule day) {
        FineScheduler search = new FineScheduler(driver, day);
        search.loosen();
        for (double stride = FIRST_STRIDE; stride > LAST_STRIDE; stride /= 4) {
            for (int round = 0; round < ROUNDS_PER_STRIDE; round++) {
                double before = search.cost;
                search.tune(stride);
                if (search.cost == before) {
                    break;
                }
            }
        }
        Schedule refined = search.cost < day.cost() ? Departure.postpone(driver, search.steps) : null;
        return refined == null ? day : refined;
    }

    /** From the last step back to the departure, as in the paper. */
    private void tune(double stride) {
        for (int i = steps.length - 1; i >= 0; i--) {
            Outlet outlet = steps[i].outlet;
            if (outlet != null) {
                tuneCharge(i, outlet, stride);
            }
            if (i == 0 || truck.drivesByTheClock()) {
                tuneDrive(i, stride);
            }
            if (steps[i].stop != Stops.NONE || outlet != null) {
                holdBack(i, stride);
                hurry(i, stride);
            }
        }
    }

    private void tuneCharge(int i, Outlet outlet, double stride) {
        for (Outlet other : truck.stations.outlets(outlet.site())) {
            if (stride > FIRST_STRIDE / 20 && !other.equals(outlet)) {
                reset()[i].outlet = other;
                if (!attempt(i)) {
                    trial[i].begin = Step.AT_ONCE;
                    attempt(i);
                }
            }
        }
        double kwh = stride * outlet.curve().powerAt(after[i + 1].level);
        for (double change : new double[] {-kwh, kwh}) {
            reset()[i].target = after[i + 1].level + change;
            if (!attempt(i)) {
                // The same amount again, in time that an earlier start makes or a later one saves.
                advance(0, i, change > 0 ? stride : -stride);
                attempt(0);
            }
        }
    }

    private void tuneDrive(int i, double stride) {
        if (!Double.isNaN(after[i + 1].left)) {
            reset()[i].leave = after[i + 1].left + stride;
            if (!attempt(i)) {
                trial[i].leave = after[i + 1].left - stride;
                attempt(i);
            }
        }
    }

    private void holdBack(int i, double stride) {
        reset()[i].begin = after[i + 1].started + stride;
        attempt(i);
    }

    /** Moves runs of steps earlier that start here: a step that did not wait cannot move by itself. */
    private void hurry(int i, double stride) {
        if (i > 0 && after[i + 1].waitedLast == 0) {
            return;
        }
        for (int last = i; last < steps.length; last++) {
            if (last - i < LONGEST_RUN || steps.length < 6 * LONGEST_RUN || last == steps.length - 1) {
                reset();
                advance(i, last, stride);
                attempt(i);
            }
        }
    }

    /** Lets the trial's steps from {@code first} to {@code last} start earlier. */
    private void advance(int first, int last, double seconds) {
        if (first == 0 && !Double.isNaN(after[1].left)) {
            trial[0].leave = after[1].left - seconds;
        }
        for (int i = first; i <= last; i++) {
            if (i == 0 || trial[i].begin > after[i + 1].started - seconds) {
                trial[i].begin = after[i + 1].started - seconds;
            }
        }
    }

    private Step[] reset() {
        for (int i = 0; i < steps.length; i++) {
            trial[i].set(steps[i]);
        }
        return trial;
    }

    /** Drives the trial, which differs from step {@code first} on, and adopts it if it is cheaper. */
    private boolean attempt(int first) {
        state.set(after[first]);
        for (int i = first; i < trial.length; i++) {
            if (!driver.performSafely(state, trial[i])) {
                return false;
            }
        }
        double total = driver.total(state);
        if (total >= cost - 1e-9) {
            return false;
        }
        cost = total;
        Step[] spare = steps;
        steps = trial;
        trial = spare;
        after = Departure.trace(driver, steps);
        loosen();
        return true;
    }

    /** Drops the holds that do not bind, so that a step follows at once when the one before it moves earlier. */
    private void loosen() {
        for (int i = 1; i < steps.length; i++) {
            Step step = steps[i];
            if (after[i + 1].waitedLast == 0) {
                step.begin = step.stop == Stops.NONE
                        ? Step.AT_ONCE
                        : Math.min(after[i + 1].started, truck.windows.open[step.stop]);
            }
            if (step.leave <= after[i].time) {
                step.leave = Step.AT_ONCE;
            }
        }
    }
}
