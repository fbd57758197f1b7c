package org.fleetlang.solver.delivery.search;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.fleetlang.solver.delivery.instance.Instance;
import org.fleetlang.solver.delivery.instance.Job;
import org.fleetlang.solver.delivery.instance.Truck;
import org.fleetlang.solver.delivery.schedule.Effort;
import org.fleetlang.solver.spi.Run;

/**
 * The course of a search. After a first solution it goes through cycles: {@link Packing} while jobs are left out or
 * vehicles are what costs, {@link Annealing}, then {@link Polish}. Each cycle is longer than the one before.
 */
public final class Search {
    /** Threads compare their solutions this often in a stage. */
    private static final int MEETINGS = 16;

    /** Up to this many jobs, later cycles schedule every tour with care. */
    private static final int SMALL = 12;

    private static final double PACKING_SHARE = 0.6;
    /** The first cycle's iterations for each pair of jobs, and how much longer each cycle is than the last. */
    private static final double FIRST_CYCLE = 10;

    private static final double GROWTH = 1.3;

    private static final double POLISH_SHARE = 0.02;

    private final Instance instance;
    private final Run run;
    private final EarlierPlan earlier;
    private final Consumer<Solution> listener;
    private final Neighbours neighbours;
    private final SplittableRandom random;
    private final Team team = new Team();
    private final TourPool pool = new TourPool(0);
    private List<Worker> workers;
    private Solution best;
    private long done;

    /** The listener hears of each better solution, on the calling thread. */
    public Search(Instance instance, Run run, EarlierPlan earlier, Consumer<Solution> listener) {
        this.instance = instance;
        this.run = run;
        this.earlier = earlier;
        this.listener = listener;
        neighbours = new Neighbours(instance);
        random = new SplittableRandom(run.seed());
        workers = hire(Effort.QUICK);
        best = new Solution(instance);
    }

    /** Returns the trucks under way for which no way to their finish was found; there is no plan unless that is none. */
    public List<Truck> solve() {
        Construction construction = new Construction(workers.get(0));
        best = construction.build(earlier, run::stopped);
        if (construction.stranded().isEmpty()) {
            listener.accept(best);
            try (team) {
                improve();
            }
        }
        return construction.stranded();
    }

    public Solution best() {
        return best;
    }

    private List<Worker> hire(Effort effort) {
        return Stream.generate(() -> new Worker(instance, neighbours, effort, random.split()))
                .limit(run.threads())
                .toList();
    }

    private void improve() {
        int jobs = instance.jobs.length;
        long length = (long) (FIRST_CYCLE * jobs * jobs) + 50;
        int fruitless = 0;
        for (int cycle = 0; jobs > 0 && !run.stopped(done) && run.progress(done) < end(); cycle++) {
            if (cycle == 1 && jobs <= SMALL) {
                workers = hire(Effort.CAREFUL);
            }
            Solution before = best;
            Solution annealed = anneal(pack(best, length), length);
            consider(polish(annealed));
            fruitless = best.isBetterThan(before) ? 0 : fruitless + 1;
            if (run.unlimited() && fruitless >= 2) {
                return;
            }
            length = (long) (length * GROWTH);
        }
        consider(polish(best));
        // Lets the run know if the iteration limit was what ended it.
        run.stopped(done);
    }

    /** The share of the run after which only polishing is left. */
    private double end() {
        return run.repeatable() ? 1 : 1 - POLISH_SHARE;
    }

    private Solution pack(Solution start, long length) {
        int fewest = vehiclesAreWhatCosts(start) ? fewestTours() : Integer.MAX_VALUE;
        double from = run.progress(done);
        Stage stage = new Stage(run, done, Long.MAX_VALUE, from + PACKING_SHARE * (end() - from));
        List<Packing> packings = workers.stream()
                .map(worker -> new Packing(worker, start, fewest, done))
                .toList();
        Solution leader = start;
        for (int meeting = 1; meeting <= MEETINGS; meeting++) {
            double until = (double) meeting / MEETINGS;
            done = team.each(packings, packing -> packing.run(stage, until, done, length));
            leader = packings.stream()
                    .map(packing -> packing.best)
                    .min(Comparator.comparingLong(Solution::missing).thenComparingInt(Solution::size))
                    .orElseThrow();
            for (Packing packing : packings) {
                if (leader.missing() < packing.best.missing()
                        || (leader.missing() == 0 && leader.size() < packing.best.size())) {
                    packing.restart(leader, done);
                }
            }
            consider(leader);
        }
        return leader;
    }

    /** Whether a vehicle costs more than a good part of what its tour does, so that emptying tours pays. */
    private static boolean vehiclesAreWhatCosts(Solution solution) {
        double fixed = solution.tours().stream()
                .mapToDouble(tour -> tour.truck.rates.vehicle())
                .sum();
        double all = solution.tours().stream().mapToDouble(tour -> tour.cost).sum();
        return fixed > 0.3 * all && Arrays.stream(solution.instance.jobs).anyMatch(Job::mandatory);
    }

    /** No fewer tours can carry what must be aboard at the start, and trucks under way keep theirs. */
    private int fewestTours() {
        double payload = Arrays.stream(instance.trucks)
                .mapToDouble(truck -> truck.payload)
                .max()
                .orElseThrow();
        double aboard = Arrays.stream(instance.jobs)
                .filter(Job::mandatory)
                .mapToDouble(job -> instance.stops.preload[job.first()])
                .sum();
        long underway = Arrays.stream(instance.trucks)
                .filter(truck -> truck.start.underway())
                .count();
        return (int) Math.max(Math.max(1, (double) underway), Math.ceil(aboard / payload));
    }

    private Solution anneal(Solution start, long length) {
        Stage stage = new Stage(run, done, length, end());
        boolean varied = instance.trucks.length > 1
                || !Arrays.stream(instance.jobs).allMatch(Job::mandatory)
                || !vehiclesAreWhatCosts(start);
        List<Annealing> chains = workers.stream()
                .map(worker -> new Annealing(worker, start, 1, varied, pool))
                .toList();
        Solution leader = start;
        for (int meeting = 1; meeting <= MEETINGS; meeting++) {
            double until = (double) meeting / MEETINGS;
            done = team.each(chains, chain -> chain.run(stage, until, done));
            Solution ahead = chains.get(0).current;
            for (Annealing chain : chains) {
                leader = chain.best.isBetterThan(leader) ? chain.best : leader;
                ahead = chain.current.isBetterThan(ahead) ? chain.current : ahead;
            }
            for (Annealing chain : chains) {
                chain.current = ahead;
            }
            consider(leader);
        }
        return leader;
    }

    private Solution polish(Solution solution) {
        Effort effort = instance.jobs.length <= SMALL ? Effort.EXHAUSTIVE : Effort.CAREFUL;
        Solution restored = earlier.restore(solution, workers.get(0));
        return Polish.of(restored, workers.get(0).scheduler, effort, run::stopped);
    }

    private void consider(Solution solution) {
        if (solution.isBetterThan(best)) {
            best = solution;
            listener.accept(solution);
        }
    }
}
