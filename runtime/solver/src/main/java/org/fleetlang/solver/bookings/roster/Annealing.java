package org.fleetlang.solver.bookings.roster;

import java.util.SplittableRandom;

/** Improves a roster by random moves, taking worse ones ever more rarely. */
public final class Annealing {
    /** The work of one iteration, in the units of {@link Roster#work()}. */
    public static final long BATCH = 50_000;

    private static final long WORK_PER_MOVE = 6;
    private static final double COOLING = 0.03;
    /** Cooling ends by this share of the run, however long it was meant to take. */
    private static final double LAST_CALL = 0.98;

    private final Roster roster;
    private final Moves moves;
    private final Incumbent incumbent;
    private final Effort effort;
    private final SplittableRandom random;

    public Annealing(Roster roster, Neighbours neighbours, Incumbent incumbent, Effort effort) {
        this.roster = roster;
        this.incumbent = incumbent;
        this.effort = effort;
        random = new SplittableRandom(effort.run.seed());
        moves = new Moves(roster, neighbours, random);
    }

    /** Starts from the roster as it stands, at a temperature of this share of what serving a booking costs. */
    public void run(long batches, double heat) {
        double hottest = heat * roster.costPerBooking();
        double began = effort.progress();
        for (long batch = 0; batch < batches && !effort.spent(); batch++) {
            double hurry = (effort.progress() - began) / Math.max(1e-9, LAST_CALL - began);
            batch(hottest * StrictMath.pow(COOLING, Math.min(1, Math.max(hurry, (double) batch / batches))));
            effort.count();
            incumbent.publishNowAndThen();
        }
        incumbent.publish();
    }

    private void batch(double temperature) {
        long until = roster.work() + BATCH;
        for (long own = 0; roster.work() + own < until; own += WORK_PER_MOVE) {
            if (!moves.draft()) {
                roster.rollBack();
            } else if (roster.commit(-temperature * StrictMath.log(1 - random.nextDouble()))) {
                incumbent.consider();
            }
        }
    }
}
