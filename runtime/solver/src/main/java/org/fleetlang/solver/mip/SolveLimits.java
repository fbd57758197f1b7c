package org.fleetlang.solver.mip;

import java.util.function.BooleanSupplier;

/**
 * What one solve may spend. Start from {@link #NONE} or {@link #ofSeconds}.
 *
 * @param seconds wall time, loading the program included
 * @param gap the relative gap at which a MIP counts as solved
 * @param nodes branch-and-bound nodes of a MIP: a limit that repeats exactly
 * @param threads at most this many
 * @param seed for the back end's own tie-breaking
 * @param abort polled from another thread; once true, the solve returns what it has
 * @param plainBranching whether a MIP goes without cuts and probing, and looks hard for solutions
 */
public record SolveLimits(
        double seconds, double gap, long nodes, int threads, long seed, BooleanSupplier abort, boolean plainBranching) {
    /** Solve to optimality on one thread. */
    public static final SolveLimits NONE =
            new SolveLimits(Double.POSITIVE_INFINITY, 0, Long.MAX_VALUE, 1, 0, () -> false, false);

    public static SolveLimits ofSeconds(double seconds) {
        return NONE.withSeconds(seconds);
    }

    public SolveLimits withSeconds(double seconds) {
        return new SolveLimits(seconds, gap, nodes, threads, seed, abort, plainBranching);
    }

    public SolveLimits withGap(double gap) {
        return new SolveLimits(seconds, gap, nodes, threads, seed, abort, plainBranching);
    }

    public SolveLimits withNodes(long nodes) {
        return new SolveLimits(seconds, gap, nodes, threads, seed, abort, plainBranching);
    }

    public SolveLimits withThreads(int threads) {
        return new SolveLimits(seconds, gap, nodes, threads, seed, abort, plainBranching);
    }

    public SolveLimits withSeed(long seed) {
        return new SolveLimits(seconds, gap, nodes, threads, seed, abort, plainBranching);
    }

    public SolveLimits withAbort(BooleanSupplier abort) {
        return new SolveLimits(seconds, gap, nodes, threads, seed, abort, plainBranching);
    }

    public SolveLimits withPlainBranching() {
        return new SolveLimits(seconds, gap, nodes, threads, seed, abort, true);
    }

    /** These limits, less the time that has passed since a reading of {@link System#nanoTime()}. */
    SolveLimits since(long nanos) {
        return withSeconds(seconds - (System.nanoTime() - nanos) / 1e9);
    }

    boolean spent() {
        return seconds <= 0 || abort.getAsBoolean();
    }

    /** Both back ends take only a non-negative int. */
    int smallSeed() {
        return Math.floorMod(seed, 1_000_000_007);
    }
}
