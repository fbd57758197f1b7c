package org.fleetlang.solver.delivery.search;

import org.fleetlang.solver.delivery.instance.Job;
import org.fleetlang.solver.delivery.instance.Stops;

/**
 * One thread's effort to fit all mandatory jobs into few tours, whatever they cost. Each job counts how long it has been
 * left out, and a change is accepted if it leaves out fewer jobs or easier ones (Christiaens and Vanden Berghe, 2020).
 */
final class Packing {
    /** How often the ruin is centred on a job that is left out. */
    private static final double FOCUS = 0.5;

    /** The share of the stage for which it goes on without a gain when one job is left out. */
    private static final double PATIENCE = 0.7;

    private final Worker worker;
    private final long[] absences;
    private final JobList leftOut = new JobList();
    private final int fewestTours;
    private Solution current;
    private int mostTours = Integer.MAX_VALUE;

    /** The solution with the fewest jobs left out, and then with the fewest tours. */
    Solution best;

    /** The stage's progress: now, and when it last came closer to its goal. */
    private double now;

    private double lastGain;

    /** The fewest jobs that it has left out with the present number of tours. */
    private int closest = Integer.MAX_VALUE;

    /** It empties tours while there are more than {@code fewestTours}. */
    Packing(Worker worker, Solution start, int fewestTours) {
        this.worker = worker;
        this.fewestTours = fewestTours;
        absences = new long[worker.instance.jobs.length];
        current = start;
        best = start;
        restart(start);
    }

    /** Goes on from a solution that is at least as far along as this thread's best. */
    void restart(Solution start) {
        best = start;
        lastGain = now;
        closest = Integer.MAX_VALUE;
        Solution next = start.copy();
        if (next.missing() == 0 && next.size() > fewestTours) {
            next.remove(easiestTour(next));
            mostTours = next.size();
        }
        adopt(next);
    }

    /** Runs until the stage's progress reaches {@code until}, and returns the run's count of iterations by then. */
    long run(Stage stage, double until, long firstIteration) {
        long done = firstIteration;
        for (now = stage.progress(done); now < until && !givesUp(); now = stage.progress(++done)) {
            step();
        }
        return done;
    }

    /** The more jobs stay out, the sooner it stops trying. */
    private boolean givesUp() {
        return leftOut.size() == 0 || now - lastGain > PATIENCE / closest;
    }

    private void step() {
        Solution next = worker.draft(current);
        next.rough = worker.roughness.inPacking();
        JobList waiting = worker.waiting;
        Job seed = worker.random.nextDouble() < FOCUS
                ? leftOut.get(worker.random.nextInt(leftOut.size()))
                : worker.anyJob();
        worker.ruin.around(next, seed, waiting);
        long burden = 0;
        for (int i = 0; i < leftOut.size(); i++) {
            burden += weight(leftOut.get(i));
        }
        worker.addSome(leftOut);
        worker.sortWaiting();
        if (recreate(next, burden) && (!next.rough || Tours.settle(next, worker.scheduler, Double.POSITIVE_INFINITY))) {
            adopt(next);
        }
        for (int i = 0; i < leftOut.size(); i++) {
            absences[leftOut.get(i).index()]++;
        }
        if (current.missing() == 0) {
            restart(current);
        } else if (current.missing() < best.missing()) {
            best = current;
        }
    }

    /** Inserts the waiting jobs, and returns whether the result is acceptable; gives up as soon as it cannot be. */
    private boolean recreate(Solution next, long burden) {
        JobList waiting = worker.waiting;
        long newBurden = burden;
        int count = leftOut.size();
        for (int i = 0; i < waiting.size(); i++) {
            Job job = waiting.get(i);
            if (job.mandatory() && !current.serves(job)) {
                newBurden -= weight(job);
                count--;
            }
        }
        for (int i = 0; i < waiting.size(); i++) {
            Job job = waiting.get(i);
            if (job.mandatory() && !worker.inserter.insert(next, job, Double.POSITIVE_INFINITY, mostTours, 0, true)) {
                newBurden += weight(job);
                if (++count >= leftOut.size() && newBurden > burden) {
                    return false;
                }
            }
        }
        return true;
    }

    private long weight(Job job) {
        return absences[job.index()] + Solution.urgency(job);
    }

    private void adopt(Solution next) {
        current = next;
        next.listMissing(leftOut);
        if (leftOut.size() < closest) {
            closest = leftOut.size();
            lastGain = now;
        }
    }

    private int easiestTour(Solution solution) {
        int easiest = 0;
        long least = Long.MAX_VALUE;
        for (int index = 0; index < solution.size(); index++) {
            Tour tour = solution.tour(index);
            long burden = 0;
            for (int stop : tour.stops) {
                burden += weight(worker.instance.jobs[Stops.jobOf(stop)]);
            }
            if (burden < least && !tour.truck.start.underway()) {
                least = burden;
                easiest = index;
            }
        }
        return easiest;
    }
}
