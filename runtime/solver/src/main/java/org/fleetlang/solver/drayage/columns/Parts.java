package org.fleetlang.solver.drayage.columns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.fleetlang.solver.drayage.network.Duty;
import org.fleetlang.solver.drayage.network.Group;
import org.fleetlang.solver.drayage.network.Instance;
import org.fleetlang.solver.drayage.network.Usage;
import org.fleetlang.solver.mip.Terms;
import org.jspecify.annotations.Nullable;

/**
 * Fleets that share no load meet only at the plugs. With tolls in place of that meeting, each part can settle its own last drop
 * times, and the bounds add up. One tree over all loads would need the product of the parts' trees to prove as much.
 */
final class Parts {
    private static final int MOST_SPLITS = 30;

    /**
     * @param bound proved for the whole instance
     * @param branch what the parts have chosen
     * @param shares the duties of all parts together
     * @param alternatives for each part, a choice that is worth trying as well
     */
    record Choice(double bound, Branch branch, Seed seed, List<Share> shares, List<Leaf> alternatives) {}

    /** A branch of one part that needs no coarse split. */
    record Leaf(List<Group> groups, BitSet hauls, Relaxation relaxation) {}

    private final Instance instance;
    private final Generation generation;
    private final Slots slots;
    private final Usage nothing;
    private final List<List<Group>> parts;
    private final List<Seed> seeds = new ArrayList<>();

    Parts(Instance instance, Generation generation, Seed seed) {
        this.instance = instance;
        this.generation = generation;
        slots = new Slots(instance);
        nothing = new Usage(instance);
        parts = split(instance);
        parts.forEach(part -> seeds.add(new Seed(seed.duties(), List.of())));
    }

    private static List<List<Group>> split(Instance instance) {
        List<List<Group>> parts = new ArrayList<>();
        for (Group group : instance.groups()) {
            List<Group> joined = new ArrayList<>(List.of(group));
            BitSet hauls = hauls(joined);
            parts.removeIf(part -> hauls(part).intersects(hauls) && joined.addAll(part));
            parts.add(joined);
        }
        return parts;
    }

    private static BitSet hauls(List<Group> part) {
        BitSet hauls = new BitSet();
        part.stream()
                .map(Group::graph)
                .distinct()
                .forEach(graph -> graph.hauls().forEach(haul -> hauls.set(haul.index())));
        return hauls;
    }

    int count() {
        return parts.size();
    }

    /** For each slot, how much more of it a choice takes than there is. */
    double[] excess(Choice choice) {
        double[] excess = slots.load(choice.shares());
        Arrays.setAll(excess, slot -> excess[slot] - slots.left(slot, nothing));
        return excess;
    }

    /** Lets each part choose under tolls, and look for so many alternatives; null if the run stopped. */
    @Nullable
    Choice choose(Terms tolls, int alternatives) {
        double bound = 0;
        for (int i = 0; i < tolls.size(); i++) {
            bound -= tolls.coefficient(i) * slots.left(tolls.index(i), nothing);
        }
        Branch chosen = Branch.root(instance);
        List<Share> shares = new ArrayList<>();
        List<Duty> duties = new ArrayList<>();
        List<Leaf> lastLeaves = new ArrayList<>();
        List<List<Relaxation>> settled = generation.forAll(
                IntStream.range(0, parts.size()).boxed().toList(), part -> settle(part, tolls, alternatives));
        if (settled.isEmpty()) {
            return null;
        }
        for (int i = 0; i < parts.size(); i++) {
            Relaxation best = settled.get(i).get(0);
            lastLeaves.add(new Leaf(
                    parts.get(i),
                    hauls(parts.get(i)),
                    settled.get(i).get(settled.get(i).size() - 1)));
            seeds.set(i, best.seed());
            bound += best.bound();
            chosen = chosen.following(best.branch(), hauls(parts.get(i)));
            shares.addAll(best.shares());
            duties.addAll(best.seed().duties());
        }

        return new Choice(bound, chosen, new Seed(duties, List.of()), shares, lastLeaves);
    }

    /**
     * The part's cheapest branches that need no coarse split, or its cheapest so far; null if the run stopped. The first has the
     * bound of the part's whole tree.
     */
    private @Nullable List<Relaxation> settle(int part, Terms tolls, int alternatives) {
        Generation own = generation.forPart(parts.get(part), tolls);
        Relaxation root = own.relax(
                Branch.root(instance).only(hauls(parts.get(part))), seeds.get(part), Double.POSITIVE_INFINITY);
        if (root == null) {
            return null;
        }
        Tree tree = new Tree();
        tree.open(root);
        List<Relaxation> leaves = new ArrayList<>();
        Set<Duty> useful = new LinkedHashSet<>();
        for (int splits = 0; tree.size() > 0 && leaves.size() <= alternatives; splits++) {
            Relaxation next = tree.next();
            next.shares().forEach(share -> useful.add(share.duty()));
            List<Branch> children =
                    splits < MOST_SPLITS * (1 + alternatives) ? new Branching(instance, next).coarse() : List.of();
            if (children.isEmpty()) {
                leaves.add(next);
                tree.close(next);
            }
            for (Branch child : children) {
                Relaxation relaxation =
                        own.relax(child, next.seed().plus(seeds.get(part).duties()), Double.POSITIVE_INFINITY);
                if (relaxation == null) {
                    return null;
                }
                tree.open(relaxation.atLeast(next.bound()));
            }
        }
        leaves.set(0, leaves.get(0).with(tree.bound(), leaves.get(0).seed().plus(useful)));
        return leaves;
    }
}
