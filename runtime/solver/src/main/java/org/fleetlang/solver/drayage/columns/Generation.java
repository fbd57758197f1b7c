package org.fleetlang.solver.drayage.columns;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleConsumer;
import org.fleetlang.solver.drayage.network.Duty;
import org.fleetlang.solver.drayage.network.Group;
import org.fleetlang.solver.drayage.pricing.Effort;
import org.fleetlang.solver.drayage.pricing.Found;
import org.fleetlang.solver.drayage.pricing.Pricer;
import org.fleetlang.solver.drayage.pricing.Query;
import org.fleetlang.solver.mip.Solution;
import org.fleetlang.solver.mip.SolveLimits;
import org.fleetlang.solver.mip.Terms;
import org.fleetlang.solver.spi.Run;
import org.jspecify.annotations.Nullable;

/** Column generation: solves a master program, prices new duties by its duals, and repeats. */
final class Generation {
    /** The least that a new duty must gain. */
    static final double GAIN = 1e-6;

    private static final int DUTIES_PER_QUERY = 8;
    private static final int MOST_PRICE_RISES = 3;
    private static final int SEED_DUTIES = 100;
    private static final Effort THOROUGH = new Effort(200, false, false);
    private static final Effort HOPEFUL = new Effort(400, false, true);

    private final Scope scope;
    private final Run run;
    private final Pricer pricer;
    private final AtomicLong work;

    Generation(Scope scope, Run run, Pricer pricer) {
        this(scope, run, pricer, new AtomicLong());
    }

    private Generation(Scope scope, Run run, Pricer pricer, AtomicLong work) {
        this.scope = scope;
        this.run = run;
        this.pricer = pricer;
        this.work = work;
    }

    Generation forPart(List<Group> groups, Terms tolls) {
        return new Generation(scope.part(groups, tolls), run, pricer, work);
    }

    /** The searches made so far: a measure of time that repeats exactly. */
    long work() {
        return work.get();
    }

    Master master(Branch branch, Master.Lateness lateness, List<Duty> fixed, Seed seed) {
        return new Master(scope, run.backend().lp(), branch, lateness, fixed, seed);
    }

    Master wholeMaster(Branch branch, List<Duty> fixed, Seed seed) {
        return new Master(scope, run.backend().mip(), branch, Master.Lateness.FULL, fixed, seed);
    }

    private List<Found> search(List<Query> queries) {
        work.addAndGet(queries.size());
        return pricer.search(queries);
    }

    @Nullable
    Relaxation relax(Branch branch, Seed seed, double cutoff) {
        return relax(branch, seed, cutoff, bound -> {});
    }

    SolveLimits limits() {
        return SolveLimits.ofSeconds(run.secondsLeft()).withAbort(run::stopped);
    }

    /**
     * Solves a branch's relaxation, or as much of it as shows that it cannot get below a cutoff; null if the run stopped.
     *
     * @param onBound hears of each proved bound on the way
     */
    @Nullable
    Relaxation relax(Branch branch, Seed seed, double cutoff, DoubleConsumer onBound) {
        try (Master master = master(branch, Master.Lateness.SHARED, List.of(), seed)) {
            double bound = Double.NEGATIVE_INFINITY;
            int rises = 0;
            while (true) {
                Solution solution = improve(master, Integer.MAX_VALUE);
                if (solution == null) {
                    return null;
                }
                Proof proof = prove(master, solution);
                bound = Math.max(bound, proof.bound());
                onBound.accept(bound);
                double value = master.value(solution);
                if (proof.duties().isEmpty() || bound >= cutoff || value - bound < 1e-6 * Math.abs(value)) {
                    if (bound < cutoff
                            && Double.isFinite(cutoff)
                            && master.isShort(solution)
                            && rises++ < MOST_PRICE_RISES) {
                        master.raiseShortagePrice();
                        continue;
                    }
                    return relaxation(master, solution, bound);
                }
                proof.duties().forEach(master::add);
            }
        }
    }

    /** Like a relaxation, but by quick searches alone and with each late drop at its full price. It proves nothing. */
    @Nullable
    Relaxation estimate(Branch branch, Seed seed) {
        try (Master master = master(branch, Master.Lateness.FULL, List.of(), seed)) {
            Solution solution = improve(master, Integer.MAX_VALUE);
            return solution == null ? null : relaxation(master, solution, Double.NEGATIVE_INFINITY);
        }
    }

    private Relaxation relaxation(Master master, Solution solution, double bound) {
        return new Relaxation(
                master.branch(),
                master.value(solution),
                bound,
                master.shares(solution),
                master.service(solution),
                master.isShort(solution),
                master.tolls(solution),
                seed(master, solution));
    }

    private Seed seed(Master master, Solution solution) {
        return master.seed(solution, SEED_DUTIES * Math.min(10, scope.groups().size()));
    }

    /** Adds what quick searches find, for at most so many rounds; null if the run stopped. */
    @Nullable
    Solution improve(Master master, int rounds) {
        for (int round = 0; ; round++) {
            Solution solution = master.solve(limits());
            if (solution == null || round == rounds) {
                return solution;
            }
            boolean added = false;
            for (Found found : search(master.queries(solution, Effort.QUICK, DUTIES_PER_QUERY))) {
                for (Duty duty : found.duties()) {
                    added |= master.add(duty);
                }
            }
            if (!added) {
                return solution;
            }
        }
    }

    private record Proof(double bound, List<Duty> duties) {}

    /** No plan costs less than the program, less what each truck could gain by the best duty of all. */
    private Proof prove(Master master, Solution solution) {
        List<Query> queries = master.queries(solution, Effort.EXACT, DUTIES_PER_QUERY).stream()
                .map(query -> pricer.exact(query.group()) ? query : query.with(THOROUGH))
                .toList();
        List<Found> answers = search(queries);
        List<Duty> duties = new ArrayList<>();
        List<Query> doubtful = new ArrayList<>();
        double bound = master.value(solution);
        for (int i = 0; i < queries.size(); i++) {
            Query query = queries.get(i);
            answers.get(i).duties().stream().filter(master::accepts).forEach(duties::add);
            if (pricer.exact(query.group()) && answers.get(i).complete()) {
                bound += gain(master, query, answers.get(i));
            } else {
                doubtful.add(query.with(HOPEFUL));
            }
        }
        if (!doubtful.isEmpty() && !duties.isEmpty()) {
            return new Proof(Double.NEGATIVE_INFINITY, duties);
        }
        List<Found> hopes = search(doubtful);
        for (int i = 0; i < doubtful.size(); i++) {
            bound += gain(master, doubtful.get(i), hopes.get(i));
        }
        return new Proof(bound, duties);
    }

    private static double gain(Master master, Query query, Found found) {
        return master.fixed().trucksLeft(query.group().index()) * (found.least() - query.cutoff() - GAIN);
    }
}
