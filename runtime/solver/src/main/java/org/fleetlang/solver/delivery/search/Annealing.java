package org.fleetlang.solver.delivery.search;

import org.fleetlang.solver.delivery.instance.Job;

/** One thread's simulated annealing on cost. */
final class Annealing {
    /** The first and last temperature, in mean costs of a job. */
    private static final double HOT = 1.3;

    private static final double WARM = 0.15;
    private static final double COLD = 0.04;

    /** How often optional jobs go in at a loss, and a vehicle opens as if it were free: several jobs may pay together. */
    private static final double BOLD = 0.2;

    /** Tours of more stops than this need more heat to change their shape. */
    private static final double LONG_TOUR = 12;

    private final Worker worker;
    private final double scale;
    private final double hot;

    private final double meanStops;

    private final boolean mayOpenFreely;

    private final Penalties penalties;
    private final JobList leftOut = new JobList();
    private Solution current;

    /** What the vehicles of the last full solution cost: leaving jobs out must not pay by saving one. */
    private double vehicleCost;

    final Elite elite;

    /** A {@code gentle} annealing starts cooler, and so mends its start instead of melting it. */
    Annealing(Worker worker, Solution start, int eliteSize, boolean mayOpenFreely, boolean gentle) {
        meanStops = start.tours().stream()
                .mapToInt(tour -> tour.stops.length)
                .average()
                .orElse(1);
        hot = gentle ? WARM : HOT * Math.sqrt(Math.max(1, meanStops / LONG_TOUR));
        this.worker = worker;

        this.mayOpenFreely = mayOpenFreely;

        scale = meanCostOfJob(start);
        penalties = new Penalties(start, scale);
        current = start;
        vehicleCost = start.vehicleCost();
        start.listMissing(leftOut);
        elite = new Elite(start, eliteSize);
    }

    private static double meanCostOfJob(Solution solution) {
        double cost = 0;

        for (Tour tour : solution.tours()) {
            cost += Math.abs(tour.cost - tour.truck.rates.vehicle());
        }
        if (cost > 0) {
            return cost / (solution.size() + solution.instance.jobs.length - solution.absent());
        }
        double revenue = 0;
        for (Job job : solution.instance.jobs) {
            revenue += job.revenue();
        }
        return 0.1 * revenue / solution.instance.jobs.length;
    }

    Solution current() {
        return current;
    }

    void moveTo(Solution solution) {
        current = solution;
        vehicleCost = solution.missing() == 0 ? solution.vehicleCost() : vehicleCost;
        solution.listMissing(leftOut);
    }

    /** Runs until the stage's progress reaches {@code until}, and returns the run's count of iterations by then. */
    long run(Stage stage, double until, long firstIteration) {
        long done = firstIteration;
        for (double progress = stage.progress(done); progress < until; progress = stage.progress(++done)) {
            double temperature = scale * hot * StrictMath.pow(COLD / hot, progress);
            penalties.adapt(leftOut);
            step(-temperature * StrictMath.log(1 - worker.random.nextDouble()));
        }
        return done;
    }

    private void step(double allowance) {
        Solution next = worker.draft(current);
        boolean rough = worker.roughness.inAnnealing(meanStops);
        next.rough = rough;
        worker.ruin.around(next, worker.anyJob(), worker.waiting);
        worker.addSome(leftOut);
        // An optional job far from the ruin may fit now too, on a truck that was set free.
        Job distant = worker.anyJob();
        if (!current.serves(distant)) {
            worker.waiting.addIfNew(distant);
        }
        worker.sortWaiting();
        double before = value(current, penalties.of(leftOut));
        double value = recreate(next, before + allowance);
        worker.roughness.learn(rough, (before - value) / scale);
        if (Double.isFinite(value)) {
            elite.offer(next);
            worker.pool.addNew(next, current, value);
            moveTo(next);
        }
    }

    /** Inserts the waiting jobs. Returns the cost with penalties, or infinity once that cannot be within the threshold. */
    private double recreate(Solution next, double threshold) {
        JobList waiting = worker.waiting;
        boolean bold = mayOpenFreely && worker.random.nextDouble() < BOLD;
        double greed = bold ? 1 / worker.random.nextDouble(0.05, 1) : 1;
        double discount = bold ? Math.min(1, worker.random.nextDouble(2)) : 0;
        double penalty = penalties.of(leftOut);
        double revenueLeft = 0;
        for (int i = 0; i < waiting.size(); i++) {
            penalty -= current.serves(waiting.get(i)) ? 0 : penalties.of(waiting.get(i));
            revenueLeft += waiting.get(i).revenue();
        }
        for (int i = 0; i < waiting.size(); i++) {
            Job job = waiting.get(i);
            double headroom = threshold - next.cost() - penalty + revenueLeft + slack();
            if (headroom < 0) {
                return Double.POSITIVE_INFINITY;
            }
            double worth = job.mandatory()
                    ? Math.min(headroom, greed * penalties.of(job) + saving(next))
                    : greed * job.revenue();
            int before = next.size();
            penalty +=
                    worker.inserter.insert(next, job, worth, Integer.MAX_VALUE, discount, true) ? 0 : penalties.of(job);
            discount = next.size() > before ? 0 : discount;
            revenueLeft -= job.revenue();
        }
        if (next.rough
                && !(value(next, penalty) <= threshold
                        && Tours.settle(next, worker.scheduler, threshold - value(next, penalty)))) {
            return Double.POSITIVE_INFINITY;
        }
        if (bold) {
            next.dropLosses();
        }
        return value(next, penalty) <= threshold ? value(next, penalty) : Double.POSITIVE_INFINITY;
    }

    private double value(Solution solution, double penalty) {
        return solution.cost() + (solution.missing() == 0 ? 0 : penalty + saving(solution));
    }

    private double saving(Solution solution) {
        return Math.max(0, vehicleCost - solution.vehicleCost());
    }

    /** A job may make a tour cheaper where it moves a station or ends a wait. */
    private double slack() {
        return 0.2 * scale + 1e-6;
    }
}
