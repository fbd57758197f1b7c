package org.fleetlang.solver.delivery.search;

import java.util.Arrays;
import org.fleetlang.solver.delivery.instance.Job;

/**
 * What it costs the annealing to leave out a mandatory job for a while. With few trucks, the way from one full solution
 * to a better one often leads through such states. A job's penalty rises for as long as it is left out, so that the
 * search keeps coming back to full solutions.
 */
final class Penalties {
    /** The least penalty, and its rise in each iteration, in mean costs of a job. */
    private static final double LEAST = 4;

    private static final double RISE = 0.03;

    /** The share of its excess that a penalty loses while as many iterations pass as there are jobs. */
    private static final double DECAY = 0.01;

    /** Stands for a penalty that outweighs any cost, in units of the whole solution's. */
    private static final double PROHIBITIVE = 1000;

    private final Job[] jobs;
    private final double[] penalty;
    private final double scale;
    private final boolean adapts;
    private int next;

    /** If the start leaves out jobs itself, no cost is worth leaving out more. */
    Penalties(Solution start, double scale) {
        this.scale = scale;
        jobs = start.instance.jobs;
        adapts = start.missing() == 0 && scale > 0;
        penalty = new double[jobs.length];
        double prohibitive = PROHIBITIVE
                * (1
                        + start.tours().stream()
                                .mapToDouble(tour -> Math.abs(tour.cost))
                                .sum());
        Arrays.setAll(
                penalty,
                job -> adapts && jobs[job].carrier() < 0
                        ? LEAST * scale
                        : prohibitive * (jobs[job].carrier() < 0 ? 1 : 100));
    }

    /** What is lost by leaving a job out, apart from its revenue. */
    double of(Job job) {
        return job.mandatory() ? penalty[job.index()] : 0;
    }

    double of(JobList leftOut) {
        double total = 0;
        for (int i = 0; i < leftOut.size(); i++) {
            total += of(leftOut.get(i));
        }
        return total;
    }

    void adapt(JobList leftOut) {
        if (!adapts) {
            return;
        }
        for (int i = 0; i < leftOut.size(); i++) {
            penalty[leftOut.get(i).index()] += RISE * scale;
        }
        next = (next + 1) % jobs.length;
        if (jobs[next].carrier() < 0) {
            penalty[next] -= DECAY * (penalty[next] - LEAST * scale);
        }
    }
}
