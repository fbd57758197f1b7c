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
 * vehicles are what costs, {@link Annealing}, then the {@link Polisher}. Each cycle is longer than the one before.
 */
public final class Search {
    /** Threads compare their solutions this often in a stage. */
    private static final int MEETINGS = 16;

    /** The meetings of an annealing stage at which tours are recombined; what is left of it tidies the result. */
    private static final List<Integer> RECOMBINE_AT = List.of(12, 15);

    /** Up to this many jobs, there is time to schedule with more care, and to polish several solutions. */
    static final int SMALL = 12;

    private static final int ELITE = 5;

    /** Up to this many jobs there are so few tours that each can be scheduled finely. */
    private static final int TINY = 4;

    private static final double PACKING_SHARE = 0.6;
    /** The first cycle's iterations for each pair of jobs, and how much longer each cycle is than the last. */
    private static final double FIRST_CYCLE = 10;

    private static final double GROWTH = 1.3;

    /** The fewest iterations of a cycle: in general, and where they cost next to nothing. */
    private static final double LEAST_ITERATIONS = 50;

    private static final double CHEAP_ITERATIONS = 2000;

    /** The cycle from which a small model has each tour scheduled finely. */
    private static final int CAREFUL_CYCLE = 4;

    /** The share of its cost that polishing may be hoped to take off a solution. */
    private static final double POLISH_GAIN = 0.03;

    private static final double POLISH_SHARE = 0.02;

    /** Trucks on the road wait for a new plan, so without a limit it comes this soon. */
    private static final double REPLAN_SECONDS = 3.5;

    private final Instance instance;
    private final Run run;
    private final EarlierPlan earlier;
    private final Consumer<Solution> listener;
    private final Neighbours neighbours;
    private final SplittableRandom random;
    private final Polisher polisher;
    private final Team team = new Team();
    private final TourPool pool = new TourPool();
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
        polisher = new Polisher(
                workers.get(0).scheduler, instance.jobs.length <= SMALL ? Effort.EXHAUSTIVE : Effort.CAREFUL);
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
        boolean cheap = instance.schedulesCheaply();
        double length = FIRST_CYCLE * jobs * jobs / (cheap || jobs > SMALL ? 1 : 2)
                + (cheap ? CHEAP_ITERATIONS : LEAST_ITERATIONS);
        int fruitless = 0;
        for (int cycle = 0; jobs > 0 && !run.stopped(done) && run.progress(done) < end(); cycle++) {
            if (jobs <= SMALL && (cycle == 1 || cycle == CAREFUL_CYCLE)) {
                workers = hire(jobs <= TINY || cycle == CAREFUL_CYCLE ? Effort.CAREFUL : Effort.WIDE);
            }
            Solution before = best;
            anneal(
                    pack(best, (long) length),
                    (long) length,
                    cycle == 0 && !earlier.days().isEmpty());
            fruitless = best.isBetterThan(before) || cycle == 0 ? 0 : fruitless + 1;
            if (run.unlimited() && fruitless >= (cheap || jobs > SMALL || best.missing() > 0 ? 2 : 1)) {
                break;
            }
            length *= GROWTH;
        }
        consider(polish(best));
        // Lets the run know if the iteration limit was what ended it.
        run.stopped(done);
    }

    /** The share of the run after which only polishing is left. */
    private double end() {
        if (run.unlimited() && run.underway() != null) {
            return Math.min(1 - POLISH_SHARE, REPLAN_SECONDS / (run.elapsedSeconds() + run.secondsLeft()));
        }
        return run.repeatable() ? 1 : 1 - POLISH_SHARE;
    }

    private Solution pack(Solution start, long length) {
        int fewest = vehiclesAreWhatCosts(start) ? fewestTours() : Integer.MAX_VALUE;
        double from = run.progress(done);
        Stage stage = new Stage(run, done, length, from + PACKING_SHARE * (end() - from));
        List<Packing> packings = workers.stream()
                .map(worker -> new Packing(worker, start, fewest))
                .toList();
        Solution leader = start;
        for (int meeting = 1; meeting <= MEETINGS; meeting++) {
            double until = (double) meeting / MEETINGS;
            done = team.each(packings, packing -> packing.run(stage, until, done));
            leader = packings.stream()
                    .map(packing -> packing.best)
                    .min(Comparator.comparingLong(Solution::missing).thenComparingInt(Solution::size))
                    .orElseThrow();
            for (Packing packing : packings) {
                if (leader.missing() < packing.best.missing()
                        || (leader.missing() == 0 && leader.size() < packing.best.size())) {
                    packing.restart(leader);
                }
            }
            consider(leader);
        }
        return leader;
    }

    /** Whether a vehicle costs more than a good part of what its tour does, so that emptying tours pays. */
    private static boolean vehiclesAreWhatCosts(Solution solution) {

        double all = solution.tours().stream().mapToDouble(tour -> tour.cost).sum();
        return solution.vehicleCost() > 0.3 * all
                && Arrays.stream(solution.instance.jobs).anyMatch(Job::mandatory);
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

    private void anneal(Solution start, long length, boolean gentle) {
        Stage stage = new Stage(run, done, length, end());
        boolean byVehicles = vehiclesAreWhatCosts(start);
        boolean varied = !byVehicles
                || instance.trucks.length > 1
                || !Arrays.stream(instance.jobs).allMatch(Job::mandatory);
        int eliteSize = instance.jobs.length <= SMALL ? ELITE : 1;
        List<Annealing> chains = workers.stream()
                .map(worker -> new Annealing(worker, start, eliteSize, varied, gentle))
                .toList();
        Elite elite = new Elite(start, eliteSize);
        for (int meeting = 1; meeting <= MEETINGS; meeting++) {
            double until = (double) meeting / MEETINGS;
            done = team.each(chains, chain -> chain.run(stage, until, done));
            Solution ahead = chains.get(0).current();
            for (Annealing chain : chains) {
                chain.elite.members().forEach(elite::offer);
                ahead = chain.current().isBetterThan(ahead) ? chain.current() : ahead;
            }
            consider(elite.best());
            if (RECOMBINE_AT.contains(meeting)) {
                Solution before = best;
                consider(recombine(byVehicles));
                elite.offer(best.isBetterThan(before) ? best : elite.best());
                ahead = best.isBetterThan(before) ? best : ahead;
            }
            for (Annealing chain : chains) {
                chain.moveTo(ahead);
            }
        }
        elite.members().stream().filter(this::isClose).forEach(member -> consider(polish(member)));
    }

    private Solution recombine(boolean sameVehicles) {
        workers.forEach(worker -> pool.absorb(worker.pool));
        return new Recombination(best, sameVehicles).of(pool, workers.get(0).scheduler, run::stopped);
    }

    /** Whether polishing might make a solution the best. */
    private boolean isClose(Solution solution) {
        double variable = Math.abs(best.cost() - best.vehicleCost());
        return solution.missing() == best.missing() && solution.cost() < best.cost() + POLISH_GAIN * variable;
    }

    private Solution polish(Solution solution) {
        Solution restored = earlier.restore(solution, workers.get(0));
        return polisher.polish(restored, run::stopped);
    }

    private void consider(Solution solution) {
        if (solution.isBetterThan(best)) {
            best = solution;
            listener.accept(solution);
        }
    }
}
