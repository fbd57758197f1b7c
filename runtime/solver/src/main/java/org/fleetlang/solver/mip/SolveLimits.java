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
 * @param cuts how long a MIP works on its relaxation before it branches
 */
public record SolveLimits(
        double seconds, double gap, long nodes, int threads, long seed, BooleanSupplier abort, Cuts cuts) {
    /** How long a MIP works on its relaxation before it branches. */
    public enum Cuts {
        /** As the back end sees fit. */
        USUAL,
        /** A few rounds at the root for SCIP, which can spend long on cuts; CPLEX does as usual. */
        FEW,
        /** No cuts and no probing, and a hard look for solutions. */
        NONE
    }

    /** Solve to optimality on one thread. */
    public static final SolveLimits NONE =
            new SolveLimits(Double.POSITIVE_INFINITY, 0, Long.MAX_VALUE, 1, 0, () -> false, Cuts.USUAL);

    public static SolveLimits ofSeconds(double seconds) {
        return NONE.withSeconds(seconds);
    }

    public SolveLimits withSeconds(double seconds) {
        return new SolveLimits(seconds, gap, nodes, threads, seed, abort, cuts);
    }

    public SolveLimits withGap(double gap) {
        return new SolveLimits(seconds, gap, nodes, threads, seed, abort, cuts);
    }

    public SolveLimits withNodes(long nodes) {
        return new SolveLimits(seconds, gap, nodes, threads, seed, abort, cuts);
    }

    public SolveLimits withThreads(int threads) {
        return new SolveLimits(seconds, gap, nodes, threads, seed, abort, cuts);
    }

    public SolveLimits withSeed(long seed) {
        return new SolveLimits(seconds, gap, nodes, threads, seed, abort, cuts);
    }

    public SolveLimits withAbort(BooleanSupplier abort) {
        return new SolveLimits(seconds, gap, nodes, threads, seed, abort, cuts);
    }

    public SolveLimits withFewCuts() {
        return new SolveLimits(seconds, gap, nodes, threads, seed, abort, Cuts.FEW);
    }

    public SolveLimits withPlainBranching() {
        return new SolveLimits(seconds, gap, nodes, threads, seed, abort, Cuts.NONE);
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
