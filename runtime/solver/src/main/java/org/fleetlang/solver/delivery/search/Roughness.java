package org.fleetlang.solver.delivery.search;

import java.util.SplittableRandom;
import org.fleetlang.solver.delivery.instance.Instance;

/**
 * Decides which steps are {@linkplain Solution#rough rough}. Such a step does about a tenth of the work, but can be misled
 * where stations and rests shape the tours.
 */
final class Roughness {
    /** Stations are a small part of a tour with more stops than this, but most of the work. */
    private static final double SHORT_TOUR = 6;
    /** Rough steps for each full one where both kinds gain as much. */
    private static final double MOST_ODDS = 50;

    private static final double LEAST_ODDS = 0.3;
    private static final double PACKING_SHARE = 0.85;

    private final boolean cheap;
    private final boolean small;
    private final SplittableRandom random;
    private final Yield rough = new Yield();
    private final Yield full = new Yield();

    /** It starts as if some steps had gained a usual amount. */
    private static final class Yield {
        double steps = 20;
        double gain = 1;

        double mean() {
            return gain / steps;
        }
    }

    Roughness(Instance instance, SplittableRandom random) {
        cheap = instance.schedulesCheaply();
        small = instance.jobs.length <= Search.SMALL;
        this.random = random;
    }

    boolean inPacking() {
        return !cheap && !small && random.nextDouble() < PACKING_SHARE;
    }

    boolean inAnnealing(double meanStops) {
        double worth = Math.min(1, rough.mean() / full.mean());
        double odds = Math.max(LEAST_ODDS, MOST_ODDS * worth * worth);
        double share = cheap ? 1 - SHORT_TOUR * SHORT_TOUR / (meanStops * meanStops) : small ? 0 : odds / (1 + odds);
        return random.nextDouble() < share;
    }

    /** Notes what a step of annealing saved, in mean costs of a job. */
    void learn(boolean wasRough, double saved) {
        Yield kind = wasRough ? rough : full;
        kind.steps++;
        kind.gain += saved > 0 ? Math.min(1, saved) : 0;
    }
}
