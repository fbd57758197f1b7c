package org.fleetlang.solver.drayage.columns;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fleetlang.solver.drayage.network.Duty;
import org.fleetlang.solver.drayage.network.Group;
import org.fleetlang.solver.drayage.network.Haul;
import org.fleetlang.solver.drayage.network.Repetition;
import org.fleetlang.solver.drayage.pricing.Effort;
import org.fleetlang.solver.drayage.pricing.Found;
import org.fleetlang.solver.drayage.pricing.Pricer;
import org.fleetlang.solver.drayage.pricing.Prices;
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

    /** Follows a relaxation on its way. */
    interface Listener {
        Listener NONE = (bound, shares) -> {};

        /** Hears of a proved bound, and of the solution while it is not yet final. */
        void progress(double bound, List<Share> shares);
    }

    private static final int ROUNDS_PER_PROOF = 20;
    private static final int MOST_PRICE_RISES = 3;
    private static final double PRICE_RISE = 30;
    private static final double WARM_UP_GROWTH = 1.5;
    private static final int WARM_UP_ROUNDS = 10;
    /** About how many loads a sample holds. */
    private static final int SAMPLE = 15;

    private static final int DUTIES_PER_SAMPLE = 3;
    private static final int SEED_DUTIES = 100;

    private final Scope scope;
    private final Run run;
    private final Pricer pricer;
    private final Reach reach;
    private final AtomicLong work;

    Generation(Scope scope, Run run, Pricer pricer, Reach reach) {
        this(scope, run, pricer, reach, new AtomicLong());
    }

    private Generation(Scope scope, Run run, Pricer pricer, Reach reach, AtomicLong work) {
        this.scope = scope;
        this.run = run;
        this.pricer = pricer;
        this.reach = reach;
        this.work = work;
    }

    Generation forPart(List<Group> groups, Terms tolls) {
        return new Generation(scope.part(groups, tolls), run, pricer, reach, work);
    }

    /** The searches made so far: a measure of time that repeats exactly. */
    long work() {
        return work.get();
    }

    /** Does something for each input, side by side; empty if it fails for one. */
    <T, R> List<R> forAll(List<T> inputs, Function<T, @Nullable R> action) {
        List<Optional<R>> results = pricer.workers().map(inputs, input -> Optional.ofNullable(action.apply(input)));
        return results.stream().allMatch(Optional::isPresent)
                ? results.stream().flatMap(Optional::stream).toList()
                : List.of();
    }

    Master master(Branch branch, Master.Lateness lateness, List<Duty> fixed, Seed seed) {
        return new Master(scope, run.backend().lp(), branch, lateness, fixed, seed);
    }

    @Nullable
    Relaxation relax(Branch branch, Seed seed, double cutoff) {
        return relax(branch, seed, cutoff, Listener.NONE);
    }

    /**
     * Finds duties for the root while shortages are still cheap, and makes them dearer step by step. That keeps the duals near their
     * final values: at the full price they swing so far that most early duties are of no use.
     */
    Seed warmUp(Branch branch, Seed seed, double firstPrice, Listener listener) {
        try (Master master = master(branch, Master.Lateness.SHARED, List.of(), seed)) {
            Seed best = seed;
            for (double price = firstPrice; price < scope.shortagePrice(); price *= WARM_UP_GROWTH) {
                master.setShortagePrice(price);
                Solution solution = improve(master, WARM_UP_ROUNDS);
                if (solution == null) {
                    break;
                }
                best = master.seed(solution, Integer.MAX_VALUE);
                listener.progress(Double.NEGATIVE_INFINITY, master.shares(solution));
                if (!master.isShort(solution)) {
                    break;
                }
            }
            return best;
        }
    }

    /** Solves a branch's relaxation, or as much of it as shows that it cannot get below a cutoff; null if the run stopped. */
    @Nullable
    Relaxation relax(Branch branch, Seed seed, double cutoff, Listener listener) {
        try (Master master = master(branch, Master.Lateness.SHARED, List.of(), seed)) {
            int rises = 0;
            for (Solution solution = improve(master, ROUNDS_PER_PROOF);
                    solution != null;
                    solution = improve(master, ROUNDS_PER_PROOF)) {
                Proof proof = prove(master, solution);
                double value = master.value(solution);
                if (!proof.duties().isEmpty()
                        && proof.bound() < cutoff
                        && value - proof.bound() > 1e-6 * Math.abs(value)) {
                    listener.progress(
                            reach.withinHorizon() ? proof.bound() : Double.NEGATIVE_INFINITY, master.shares(solution));
                    proof.duties().forEach(master::add);
                } else if (proof.bound() < cutoff
                        && Double.isFinite(cutoff)
                        && master.isShort(solution)
                        && rises++ < MOST_PRICE_RISES) {
                    master.setShortagePrice(PRICE_RISE * master.shortagePrice());
                } else {
                    return relaxation(
                            master, solution, lasts(master, solution) ? proof.bound() : Double.NEGATIVE_INFINITY);
                }
            }
            return null;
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
        Seed seed = master.seed(
                solution,
                SEED_DUTIES * Math.min(10, scope.groups().size())
                        + 4 * scope.instance().hauls().size());
        return new Relaxation(
                master.branch(),
                master.value(solution),
                bound,
                master.shares(solution),
                master.service(solution),
                master.isShort(solution),
                master.tolls(solution),
                seed);
    }

    /** Adds what quick searches find, for at most so many rounds; null if the run stopped. */
    private @Nullable Solution improve(Master master, int rounds) {
        return improve(master, rounds, Effort.QUICK);
    }

    @Nullable
    Solution improve(Master master, int rounds, Effort effort) {
        for (int round = 0; ; round++) {
            Solution solution =
                    master.solve(SolveLimits.ofSeconds(run.secondsLeft()).withAbort(run::stopped));
            if (solution == null || round == rounds) {
                return solution;
            }
            boolean added = false;
            Random random = new Random(run.seed() + 31L * master.size());
            for (Found found : search(master.queries(solution, effort).stream()
                    .flatMap(query -> withSamples(query, random))
                    .toList())) {
                for (Duty duty : found.duties()) {
                    added |= master.add(duty);
                }
            }
            if (!added) {
                return solution;
            }
        }
    }

    /** The best duties of one search share their loads. Where there are many, searches in samples of them cover the others. */
    private static Stream<Query> withSamples(Query query, Random random) {
        List<Haul> open = query.group().graph().hauls().stream()
                .filter(haul -> !query.prices().closed(haul.index()))
                .collect(Collectors.toCollection(ArrayList::new));
        int samples = open.size() < 2 * SAMPLE || query.group().count() == 1 ? 0 : open.size() / SAMPLE;
        Collections.shuffle(open, random);
        return Stream.concat(Stream.of(query), IntStream.range(0, samples).mapToObj(sample -> {
            Prices prices = query.prices().copy();
            IntStream.range(0, open.size())
                    .filter(i -> i % samples != sample)
                    .forEach(i -> prices.close(open.get(i).index()));
            return new Query(query.group(), prices, query.effort(), query.cutoff(), DUTIES_PER_SAMPLE);
        }));
    }

    /** A bound, and the duties that would lower the cost. */
    private record Proof(double bound, List<Duty> duties) {}

    /** No plan costs less than the program, less what each truck could gain by the best duty of all. */
    private Proof prove(Master master, Solution solution) {
        List<Query> queries = master.queries(solution, Effort.EXACT);
        List<Query> exact =
                queries.stream().filter(query -> pricer.exact(query.group())).toList();
        List<Query> doubtful = new ArrayList<>(
                queries.stream().filter(query -> !pricer.exact(query.group())).toList());
        List<Found> answers = new ArrayList<>(search(exact));
        double bound = master.value(solution);
        for (int i = 0; i < exact.size(); i++) {
            if (answers.get(i).complete()) {
                bound += gain(exact.get(i), answers.get(i));
            } else {
                doubtful.add(exact.get(i));
            }
        }
        answers.addAll(search(
                doubtful.stream().map(query -> query.with(Effort.THOROUGH)).toList()));
        List<Duty> duties = answers.stream()
                .flatMap(found -> found.duties().stream())
                .filter(master::accepts)
                .toList();
        if (!doubtful.isEmpty() && !duties.isEmpty()) {
            return new Proof(Double.NEGATIVE_INFINITY, duties);
        }
        List<Found> hopes = search(
                doubtful.stream().map(query -> query.with(Effort.OPTIMISTIC)).toList());
        for (int i = 0; i < doubtful.size(); i++) {
            bound += gain(doubtful.get(i), hopes.get(i));
        }
        return new Proof(bound, duties);
    }

    private static double gain(Query query, Found found) {
        return query.group().count() * (found.least() - query.cutoff());
    }

    /** Whether a bound under this solution's prices holds as far as it has to. */
    private boolean lasts(Master master, Solution solution) {
        Repetition repetition = reach.repetition();
        return reach.withinHorizon()
                || (repetition != null
                        && !pricer.workers()
                                .map(
                                        master.queries(solution, Effort.EXACT),
                                        query -> query.prices().steadyFrom(repetition.from())
                                                && pricer.nothingBeyondHorizon(query, repetition))
                                .contains(false));
    }

    private List<Found> search(List<Query> queries) {
        work.addAndGet(queries.size());
        return pricer.search(queries);
    }
}
