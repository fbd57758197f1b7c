package org.fleetlang.solver.drayage.columns;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.fleetlang.solver.drayage.greedy.Incumbent;
import org.fleetlang.solver.drayage.network.Instance;
import org.fleetlang.solver.mip.Terms;

/** Raises the bound of the {@link Parts} by moving their tolls, and dives from what they choose. */
final class Tolls {
    private static final double SMALLEST_STRIDE = 0.02;
    /** Above this gap the plan may suffer from a choice that looks best but cannot be made whole, so others are tried too. */
    private static final double WIDE_GAP = 5e-4;

    private final Parts parts;
    private final Generation generation;
    private final Dive dive;
    private final Incumbent incumbent;
    private final Set<List<Integer>> tried = new HashSet<>();
    private Terms current;
    private Seed seed;
    private double bound = Double.NEGATIVE_INFINITY;
    private double cheapest = Double.POSITIVE_INFINITY;
    private double stride = 1;
    private int wideRounds;

    Tolls(Instance instance, Generation generation, Dive dive, Incumbent incumbent, Relaxation root) {
        this.generation = generation;
        this.dive = dive;
        this.incumbent = incumbent;
        parts = new Parts(instance, generation, root.seed());
        current = root.tolls();
        seed = root.seed();
        if (parts.count() < 2 || new Branching(instance, root).coarse().isEmpty()) {
            stride = 0;
        }
    }

    /** Whether another round may help. */
    boolean promising() {
        return stride >= SMALLEST_STRIDE;
    }

    double bound() {
        return bound;
    }

    void round() {
        boolean wide = !tried.isEmpty() && incumbent.cost() - bound > WIDE_GAP * Math.abs(bound);
        Parts.Choice choice = parts.choose(current, wide ? wideRounds++ : 0);
        if (choice == null) {
            return;
        }
        stride *= choice.bound() > bound + 1e-6 * Math.abs(choice.bound()) ? 1 : 0.7;
        bound = Math.max(bound, choice.bound());
        boolean first = tried.isEmpty();
        Relaxation whole = tried.add(choice.branch().paidSteps())
                ? generation.estimate(choice.branch(), seed.plus(choice.seed().duties()))
                : null;
        if (whole != null && whole.value() < cheapest) {
            cheapest = whole.value();
            seed = whole.seed();
            dive.from(whole);
        }
        if (wide) {
            choice.alternatives().forEach(dive::within);
        }
        current = first && whole != null && !whole.isShort() ? whole.tolls() : stepped(choice);
    }

    /** A subgradient step of Polyak's length towards the best plan's cost. */
    private Terms stepped(Parts.Choice choice) {
        double[] excess = parts.excess(choice);
        double[] tolls = new double[excess.length];
        for (int i = 0; i < current.size(); i++) {
            tolls[current.index(i)] = current.coefficient(i);
        }
        int[] moving = IntStream.range(0, tolls.length)
                .filter(slot -> tolls[slot] > 0 || excess[slot] > 0)
                .toArray();
        double norm = Arrays.stream(moving)
                .mapToDouble(slot -> excess[slot] * excess[slot])
                .sum();
        double length = stride * (incumbent.cost() - choice.bound()) / norm;
        if (!Double.isFinite(length)) {
            stride = 0;
            return current;
        }
        Terms next = new Terms();
        for (int slot : moving) {
            next.add(slot, Math.max(0, tolls[slot] + length * excess[slot]));
        }
        return next;
    }
}
