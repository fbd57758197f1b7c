package org.fleetlang.solver.drayage.columns;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleConsumer;
import org.fleetlang.solver.drayage.greedy.Incumbent;
import org.fleetlang.solver.drayage.network.Duty;
import org.fleetlang.solver.drayage.network.Instance;
import org.fleetlang.solver.drayage.pricing.Pricer;
import org.fleetlang.solver.spi.Run;
import org.jspecify.annotations.Nullable;

/**
 * Searches one instance for its best plan. It takes turns between the tree, the tolls and rebuilding, by the work that each has
 * done rather than by the clock, so that a run can be repeated. One turn is one iteration.
 */
public final class BranchAndPrice {
    /** Keeps the tree within some hundred megabytes. */
    private static final int MOST_OPEN = 20_000;
    /** Rebuilding goes on for so many attempts after its last success once the tree has nothing left. */
    private static final int LAST_ATTEMPTS = 60;

    private final Instance instance;
    private final Run run;
    private final Incumbent incumbent;
    private final DoubleConsumer onBound;
    private final Generation generation;
    private final Dive dive;
    private final Rebuild rebuild;
    private final Seed earlier;
    private final double dearestPlan;
    private final Tree tree = new Tree();
    private @Nullable Relaxation plunge;
    private double bound = Double.NEGATIVE_INFINITY;
    /** Whether a branch was given up that may still hold a better plan. */
    private boolean doubtful;

    private long iterations;
    private long treeWork;
    private long plungeWork;
    private long diveWork;
    private long tollWork;
    private long rebuildWork;
    private long nextRounding;
    private int failures;

    /**
     * @param earlier duties to start from, and to keep where that costs nothing
     * @param onBound hears of each higher bound on the instance's plans
     */
    public BranchAndPrice(
            Instance instance,
            Run run,
            Pricer pricer,
            Incumbent incumbent,
            List<Duty> earlier,
            Reach reach,
            DoubleConsumer onBound) {
        this.instance = instance;
        this.run = run;
        this.incumbent = incumbent;
        this.onBound = onBound;
        this.earlier = new Seed(earlier, List.of());
        Random random = new Random(run.seed());
        generation = new Generation(Scope.of(instance, earlier), run, pricer, reach);
        dive = new Dive(instance, run, generation, incumbent, random);
        rebuild = new Rebuild(instance, incumbent, dive, random);
        dearestPlan = instance.dearestPlan();
    }

    /** Searches, and returns the iterations done, counting on from some up to at most some. */
    public long search(long done, long most) {
        iterations = done + 1;
        Seed seed = earlier.plus(incumbent.duties());
        if (incumbent.costPerContainer() > 0) {
            seed = generation.warmUp(Branch.root(instance), seed, incumbent.costPerContainer(), this::meanwhile);
        }
        Relaxation root = generation.relax(Branch.root(instance), seed, cutoff(), this::meanwhile);
        if (root == null) {
            return iterations;
        }
        raiseBound(root.bound());
        dive.publishPrices(root);
        dive.from(root);
        consider(root);
        Tolls tolls = new Tolls(instance, generation, dive, incumbent, root);
        Patience patience = new Patience(run);
        while (bound < cutoff() || (!incumbent.full() && failures < LAST_ATTEMPTS / 4)) {
            if (iterations >= most
                    || run.stopped(iterations)
                    || patience.lost(incumbent.cost(), Math.max(bound, root.value()))
                    || !takeTurn(tolls, root.seed())) {
                break;
            }
            iterations++;
            raiseBound(Math.max(
                    tolls.bound(), Math.min(tree.bound(), plunge == null ? Double.POSITIVE_INFINITY : plunge.bound())));
        }
        return iterations;
    }

    /** Whether it is proved that the instance has no plan that serves every mandatory load. */
    public boolean infeasible() {
        return !incumbent.full() && bound > dearestPlan;
    }

    /** Whether not even the relaxation of an instance serves every mandatory load. */
    public static boolean relaxationIsInfeasible(Instance instance, Run run, Pricer pricer) {
        Relaxation root = new Generation(Scope.of(instance, List.of()), run, pricer, Reach.HORIZON)
                .relax(Branch.root(instance), new Seed(List.of(), List.of()), instance.dearestPlan() + 1);
        return root != null && root.bound() > instance.dearestPlan();
    }

    /** A large relaxation takes a while, so its solutions on the way are rounded to plans. */
    private void meanwhile(double proved, List<Share> shares) {
        raiseBound(proved);
        if (generation.work() >= nextRounding) {
            nextRounding = generation.work() * 3 / 2;
            incumbent.offerCompleted(shares.stream()
                    .sorted(Comparator.comparingDouble(share -> -share.trucks()))
                    .flatMap(share ->
                            Collections.nCopies((int) Math.round(share.trucks() + 0.3), share.duty()).stream())
                    .toList());
        }
    }

    private boolean takeTurn(Tolls tolls, Seed seed) {
        long before = generation.work();
        boolean branching = plunge != null || (tree.hasBelow(cutoff()) && tree.size() < MOST_OPEN);
        if (branching && tolls.promising() && tollWork <= 2 * treeWork) {
            tolls.round();
            tollWork += generation.work() - before;
        } else if (branching && treeWork <= (rebuildWork + tollWork + 100) * (1 + failures / 20)) {
            expand();
            treeWork += 1 + generation.work() - before;
        } else if (branching
                || ((doubtful || !incumbent.full() || tree.hasBelow(cutoff())) && failures < LAST_ATTEMPTS)) {
            List<Duty> best = incumbent.duties();
            rebuild.attempt(seed);
            failures = best.equals(incumbent.duties()) ? failures + 1 : 0;
            rebuildWork += 1 + generation.work() - before;
        } else {
            return false;
        }
        return true;
    }

    private void raiseBound(double value) {
        double proved = value > incumbent.cost() - Generation.GAIN ? incumbent.cost() : value;
        if (proved > bound) {
            bound = proved;
            onBound.accept(Math.min(bound, dearestPlan));
        }
    }

    /** A branch whose relaxation costs this much holds nothing of interest. */
    private double cutoff() {
        double cost = incumbent.cost();
        return incumbent.full() ? cost - Math.max(1e-5, 0.99 * run.gap() * Math.abs(cost)) : dearestPlan + 1;
    }

    /** Splits the cheapest branch or, in a plunge, the better child of the last one. */
    private void expand() {
        long before = generation.work();
        boolean plunging = plunge != null || 3 * plungeWork <= treeWork;
        Relaxation parent = plunge != null ? plunge : tree.next();
        plunge = null;
        Branching branching = new Branching(instance, parent);
        List<Branch> branches = branching.split();
        if (branches.isEmpty() || (branching.coarse().isEmpty() && 3 * diveWork <= treeWork)) {
            dive.from(parent);
            diveWork += generation.work() - before;
        }
        List<Relaxation> children = parent.value() < cutoff() ? relaxAll(branches, parent) : List.of();
        if (children.isEmpty()) {
            tree.close(parent);
            doubtful |= parent.value() < cutoff();
        }
        for (Relaxation child : children) {
            if (plunging
                    && plunge == null
                    && child.value() < cutoff()
                    && child.whole().isEmpty()) {
                plunge = child;
            } else {
                consider(child);
            }
        }
        plungeWork += plunging ? generation.work() - before : 0;
    }

    /** The cheapest first; none if the run stopped. */
    private List<Relaxation> relaxAll(List<Branch> branches, Relaxation parent) {
        double cutoff = cutoff();
        return generation
                .<Branch, Relaxation>forAll(branches, branch -> generation.relax(branch, parent.seed(), cutoff))
                .stream()
                .map(child -> child.atLeast(parent.bound()))
                .sorted(Comparator.comparingDouble(Relaxation::value))
                .toList();
    }

    private void consider(Relaxation relaxation) {
        if (relaxation.value() < cutoff() && !relaxation.isShort()) {
            relaxation.whole().ifPresent(incumbent::offer);
        }
        if (relaxation.value() < cutoff()) {
            tree.open(relaxation);
        } else {
            tree.close(relaxation);
        }
    }
}
