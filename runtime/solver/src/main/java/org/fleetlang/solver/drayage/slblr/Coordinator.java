package org.fleetlang.solver.drayage.slblr;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fleetlang.solver.drayage.greedy.Incumbent;
import org.fleetlang.solver.drayage.network.Duty;
import org.fleetlang.solver.drayage.network.Group;
import org.fleetlang.solver.drayage.network.Haul;
import org.fleetlang.solver.drayage.network.Instance;
import org.fleetlang.solver.drayage.network.Kind;
import org.fleetlang.solver.drayage.network.Usage;
import org.fleetlang.solver.drayage.pricing.Effort;
import org.fleetlang.solver.drayage.pricing.Found;
import org.fleetlang.solver.drayage.pricing.Pricer;
import org.fleetlang.solver.drayage.pricing.Prices;
import org.fleetlang.solver.drayage.pricing.Query;
import org.fleetlang.solver.mip.Terms;
import org.fleetlang.solver.spi.Run;
import org.jspecify.annotations.Nullable;

/** Lets one truck after another answer the multipliers, moves them after each, and turns what the trucks do into plans. */
public final class Coordinator {
    /** The first penalty, as a share of what a container costs in the greedy plan. */
    private static final double FIRST_PENALTY = 0.02;
    /** A run without limits ends after so many rounds, and as many as it had done, with no better plan. */
    private static final int PATIENCE = 400;
    /** After so many rounds with no better plan all trucks go home, which frees the last drop times that they held each other to. */
    private static final int RESTART = 50;

    private static final int ROUNDS_PER_BOUND = 10;

    private final Instance instance;
    private final Run run;
    private final Pricer pricer;
    private final Incumbent incumbent;
    private final DoubleConsumer onBound;
    private final Random random;
    private final Prices base;
    private final Multipliers multipliers;
    private final Level level;
    private final List<Group> trucks;
    private final @Nullable Duty[] duties;
    private final Usage usage;
    /** The containers wanted of each haul: all, or none of an optional one that does not pay. */
    private final int[] demand;

    private final double scale;
    private double penalty;
    private double bestBound = Double.NEGATIVE_INFINITY;
    private long iterations;

    public Coordinator(Instance instance, Run run, Pricer pricer, Incumbent incumbent, DoubleConsumer onBound) {
        this.instance = instance;
        this.run = run;
        this.pricer = pricer;
        this.incumbent = incumbent;
        this.onBound = onBound;
        random = new Random(run.seed());
        base = new Prices(instance);
        multipliers = new Multipliers(instance);
        level = new Level(multipliers, run, ceiling());
        trucks = instance.groups().stream()
                .flatMap(group -> Collections.nCopies(group.count(), group).stream())
                .toList();
        duties = new Duty[trucks.size()];
        usage = new Usage(instance);
        demand = instance.hauls().stream().mapToInt(Haul::containers).toArray();
        double revenue = instance.hauls().stream().mapToDouble(Haul::revenue).sum();
        scale = Math.max(
                1,
                (Math.abs(ceiling()) + revenue)
                        / Math.max(1, Arrays.stream(demand).sum()));
        penalty = FIRST_PENALTY * scale;
    }

    /** No dual value lies above the cost of a plan. */
    private double ceiling() {
        return Math.min(incumbent.cost(), instance.dearestPlan());
    }

    public void run() {
        long improved = 0;
        long restarted = 0;
        for (long round = 0;
                !trucks.isEmpty() && !run.stopped(iterations) && !(run.unlimited() && round > 2 * improved + PATIENCE);
                round++) {
            boolean agreed = round();
            if (recover()) {
                improved = round;
            }
            penalty = agreed
                    ? Math.max(1e-4 * scale, penalty / run.parameter("beta"))
                    : Math.min(100 * scale, penalty * run.parameter("growth"));
            level.review();
            if (round % ROUNDS_PER_BOUND == 0) {
                bound();
            }
            if (round > Math.max(improved, restarted) + RESTART) {
                restart();
                restarted = round;
            }
        }
    }

    /** Returns whether the trucks broke no relaxed row at its end. */
    private boolean round() {
        chooseOptionalLoads();
        List<Integer> order =
                IntStream.range(0, duties.length).boxed().collect(Collectors.toCollection(ArrayList::new));
        Collections.shuffle(order, random);
        boolean agreed = false;
        for (int i = 0; i < order.size() && !run.stopped(iterations); i++, iterations++) {
            answer(order.get(i));
            Terms violations = multipliers.violations(usage, demand);
            if (multipliers.breach(violations) == 0) {
                agreed = true;
                incumbent.offer(usage.duties());
            }
            step(violations);
        }
        return agreed;
    }

    private void chooseOptionalLoads() {
        for (Haul haul : instance.hauls()) {
            int dropped = usage.dropped(haul.index());
            double gain = haul.revenue()
                    + multipliers.container(haul.index()) * haul.containers()
                    + penalty * (dropped - Math.abs(dropped - haul.containers()));
            demand[haul.index()] = !haul.optional() || gain > 0 ? haul.containers() : 0;
        }
    }

    private void answer(int truck) {
        Duty present = duties[truck];
        if (present != null) {
            usage.remove(present);
        }
        Duty next = new Subproblem(instance, multipliers, base, usage, demand, penalty)
                .solve(pricer, trucks.get(truck), present);
        if (next != null) {
            usage.add(next);
        }
        duties[truck] = next;
    }

    private void step(Terms violations) {
        double norm = IntStream.range(0, violations.size())
                .mapToDouble(i -> violations.coefficient(i) * violations.coefficient(i))
                .sum();
        double revenue = instance.hauls().stream()
                .mapToDouble(haul ->
                        haul.revenue() * (demand[haul.index()] - usage.dropped(haul.index())) / haul.containers())
                .sum();
        double surrogate =
                usage.cost() - revenue + multipliers.worth(violations) + penalty * multipliers.breach(violations);
        double room = run.parameter("zeta") * (Math.min(level.value(), ceiling()) - surrogate);
        if (norm > 0 && room > 0) {
            level.record(multipliers.step(violations, room / duties.length / norm), surrogate + room);
        }
    }

    /** Keeps the duties that fit together, and gives the containers left over to the other trucks. */
    private boolean recover() {
        double before = incumbent.cost();
        List<Duty> shuffled = new ArrayList<>(usage.duties());
        Collections.shuffle(shuffled, random);
        return incumbent.offerCompleted(shuffled) || incumbent.cost() < before;
    }

    private void restart() {
        usage.duties().forEach(usage::remove);
        Arrays.fill(duties, null);
        penalty = FIRST_PENALTY * scale;
        level.reset(ceiling());
    }

    /** The dual function without the penalty, in which each container pays its share of its own lateness. */
    private void bound() {
        if (!instance.groups().stream().allMatch(pricer::exact)) {
            return;
        }
        Prices prices = multipliers.prices(base);
        double bound = -multipliers.plugIncome();
        for (Haul haul : instance.hauls()) {
            double served = -haul.revenue() - multipliers.container(haul.index()) * haul.containers();
            bound += haul.optional() ? Math.min(0, served) : served;
            for (int step = 0; step <= haul.lastDrop(); step++) {
                prices.add(Kind.DROP, haul.index(), step, step, haul.lateness(step) / haul.containers());
            }
        }
        List<Found> answers = pricer.search(instance.groups().stream()
                .map(group -> new Query(group, prices, Effort.EXACT, 0, 0))
                .toList());
        bound += instance.groups().stream()
                .mapToDouble(group -> group.count() * answers.get(group.index()).least())
                .sum();
        if (bound > bestBound) {
            bestBound = bound;
            onBound.accept(bound);
            run.shadowPrices(multipliers.shadowPrices());
        }
    }
}
