package org.fleetlang.solver.drayage.network;

/**
 * The time grid. Step 0 is the first instant at which anything may start.
 *
 * @param origin the number of steps from the first midnight to step 0
 * @param last the step by which everything has ended
 */
public record Clock(double stepSeconds, long origin, int last) {
    private static final double NUDGE = 1e-9;

    static Clock spanning(double stepSeconds, double from, double until) {
        long origin = (long) Math.ceil(from / stepSeconds - NUDGE);
        long last = (long) Math.floor(until / stepSeconds + NUDGE) - origin;
        return new Clock(stepSeconds, origin, (int) Math.max(0, last));
    }

    /** The length of an array with one entry for each step. */
    public int size() {
        return last + 1;
    }

    public double time(int step) {
        return (origin + step) * stepSeconds;
    }

    /** The position of a time on the grid, which need not be whole. */
    public double position(double time) {
        return time / stepSeconds - origin;
    }

    /** The first step at or after a time; {@link #size()} if there is none. */
    public int atOrAfter(double time) {
        return (int) Math.max(0, Math.min(size(), Math.ceil(position(time) - NUDGE)));
    }

    /** The last step at or before a time; -1 if there is none. */
    public int atOrBefore(double time) {
        return (int) Math.max(-1, Math.min(last, Math.floor(position(time) + NUDGE)));
    }

    /** A duration in whole steps, rounded up; at most {@link #size()}. */
    public int stepsOf(double seconds) {
        return (int) Math.max(0, Math.min(size(), Math.ceil(seconds / stepSeconds - NUDGE)));
    }

    public double stepHours() {
        return stepSeconds / 3600;
    }
}
