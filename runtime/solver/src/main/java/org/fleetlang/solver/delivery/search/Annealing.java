package org.fleetlang.solver.delivery.search;

import org.fleetlang.solver.delivery.instance.Job;
import org.fleetlang.solver.delivery.instance.Stops;

/** One thread's simulated annealing on cost. It never accepts a solution that leaves out more mandatory jobs. */
final class Annealing {
    /** The first and last temperature, in mean costs of a stop. */
    private static final double HOT = 1;

    private static final double COLD = 0.02;

    /** How often optional jobs go in at a loss, and a vehicle opens as if it were free: several jobs may pay together. */
    private static final double BOLD = 0.2;

    private final Worker worker;
    private final double scale;
    private final double heat;
    private final boolean mayOpenFreely;
    private final TourPool pool;

    Solution current;
    Solution best;

    Annealing(Worker worker, Solution start, double heat, boolean mayOpenFreely, TourPool pool) {
        this.worker = worker;
        this.heat = heat;
        this.mayOpenFreely = mayOpenFreely;
        this.pool = pool;
        scale = meanCostOfStop(start);
        current = start;
        best = start;
    }

    private static double meanCostOfStop(Solution solution) {
        double cost = 0;
        int legs = 0;
        for (Tour tour : solution.tours()) {
            cost += Math.abs(tour.cost - tour.truck.rates.vehicle());
            legs += tour.stops.length + 1;
        }
        if (cost > 0) {
            return cost / legs;
        }
        double revenue = 0;
        for (Job job : solution.instance.jobs) {
            revenue += job.revenue();
        }
        return 0.1 * revenue / solution.instance.jobs.length;
    }

    /** Runs until the stage's progress reaches {@code until}, and returns the run's count of iterations by then. */
    long run(Stage stage, double until, long firstIteration) {
        long done = firstIteration;
        for (double progress = stage.progress(done); progress < until; progress = stage.progress(++done)) {
            double temperature = scale * heat * HOT * StrictMath.pow(COLD / (heat * HOT), progress);
            step(current.cost() - temperature * StrictMath.log(1 - worker.random.nextDouble()));
        }
        return done;
    }

    private void step(double threshold) {
        Solution next = current.copy();
        worker.ruin.around(next, worker.anyJob(), worker.waiting);
        if (next.absent() > worker.waiting.size()) {
            addAbsentJob(next);
        }
        worker.sortWaiting();
        if (!recreate(next, threshold)) {
            return;
        }
        if (next.missing() < current.missing() || (next.missing() == current.missing() && next.cost() <= threshold)) {
            pool.addNew(next, current);
            current = next;
            if (next.isBetterThan(best)) {
                best = next;
            }
        }
    }

    /** A job far from the ruin may fit now too, on a truck that was set free. */
    private void addAbsentJob(Solution next) {
        Job[] jobs = worker.instance.jobs;
        int job = worker.anyJob().index();
        while (current.tourOf(job) != Solution.ABSENT && current.absent() > 0) {
            job = (job + 1) % jobs.length;
        }
        if (!next.serves(jobs[job])) {
            worker.waiting.addIfNew(jobs[job]);
        }
    }

    /** Inserts the waiting jobs. Gives up, returning false, once the result cannot get below the threshold. */
    private boolean recreate(Solution next, double threshold) {
        JobList waiting = worker.waiting;
        boolean bold = mayOpenFreely && worker.random.nextDouble() < BOLD;
        double greed = bold ? 1 / worker.random.nextDouble(0.05, 1) : 1;
        double discount = bold ? worker.random.nextDouble(2) : 0;
        double revenueLeft = 0;
        for (int i = 0; i < waiting.size(); i++) {
            revenueLeft += waiting.get(i).revenue();
        }
        boolean complete = current.missing() == 0;
        for (int i = 0; i < waiting.size(); i++) {
            Job job = waiting.get(i);
            double headroom = complete ? threshold - next.cost() + revenueLeft + slack() : Double.POSITIVE_INFINITY;
            double worth = job.mandatory() ? headroom : greed * job.revenue();
            int before = next.size();
            boolean placed = worker.inserter.insert(next, job, worth, Integer.MAX_VALUE, Math.min(1, discount), true);
            if (complete && (placed ? headroom < 0 : job.mandatory())) {
                return false;
            }
            discount = next.size() > before ? 0 : discount;
            revenueLeft -= job.revenue();
        }
        if (bold) {
            dropLosses(next);
        }
        return true;
    }

    /** A job may make a tour cheaper where it moves a station or ends a wait. */
    private double slack() {
        return 0.2 * scale + 1e-6;
    }

    private static void dropLosses(Solution solution) {
        for (int index = solution.size() - 1; index >= 0; index--) {
            Tour tour = solution.tour(index);
            double worth = tour.truck.start.underway() ? Double.POSITIVE_INFINITY : 0;
            for (int stop : tour.stops) {
                Job job = solution.instance.jobs[Stops.jobOf(stop)];
                worth += job.mandatory() ? Double.POSITIVE_INFINITY : stop == job.first() ? job.revenue() : 0;
            }
            if (worth < tour.cost) {
                solution.remove(index);
            }
        }
    }
}
