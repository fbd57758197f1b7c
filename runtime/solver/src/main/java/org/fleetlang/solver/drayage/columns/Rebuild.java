package org.fleetlang.solver.drayage.columns;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.fleetlang.solver.drayage.greedy.Incumbent;
import org.fleetlang.solver.drayage.network.Duty;
import org.fleetlang.solver.drayage.network.Haul;
import org.fleetlang.solver.drayage.network.Instance;
import org.fleetlang.solver.drayage.network.Kind;
import org.fleetlang.solver.drayage.network.Usage;

/** Improves the best plan by taking out some related duties and planning their containers anew. */
final class Rebuild {
    private static final int FEWEST = 4;
    private static final int MOST = 30;

    private final Instance instance;
    private final Incumbent incumbent;
    private final Dive dive;
    private final Random random;

    Rebuild(Instance instance, Incumbent incumbent, Dive dive, Random random) {
        this.instance = instance;
        this.incumbent = incumbent;
        this.dive = dive;
        this.random = random;
    }

    void attempt(Seed seed) {
        List<Duty> duties = new ArrayList<>(incumbent.duties());
        if (duties.isEmpty()) {
            return;
        }
        Usage plan = Usage.of(instance, duties);
        Collections.shuffle(duties, random);
        Branch branch = Branch.root(instance).payingFor(duties);
        List<Haul> late = instance.hauls().stream()
                .filter(haul -> plan.lastDrop(haul.index()) > haul.lastFreeDrop())
                .toList();
        if (!late.isEmpty() && random.nextInt(3) == 0) {
            Haul haul = late.get(random.nextInt(late.size()));
            int earlier = Math.max(haul.lastFreeDrop(), plan.lastDrop(haul.index()) - 1 - random.nextInt(3));
            Branch sooner = branch.closing(haul.index(), earlier);
            branch = branch.paying(haul.index(), earlier);
            duties.sort(Comparator.comparing(sooner::allows));
            int must =
                    (int) duties.stream().filter(duty -> !sooner.allows(duty)).count();
            rebuild(branch, duties, must, seed);
        } else {
            rebuild(branch, duties, 1, seed);
        }
    }

    /** Frees the first duties, and those most related to the very first. */
    private void rebuild(Branch branch, List<Duty> duties, int must, Seed seed) {
        Duty first = duties.get(0);
        double[] weights = {random.nextDouble(), random.nextDouble()};
        Map<Duty, Double> distance = new HashMap<>();
        duties.forEach(duty -> distance.put(
                duty,
                random.nextDouble() - weights[0] * sharesLoad(first, duty) - weights[1] * sharesPlug(first, duty)));
        duties.subList(must, duties.size()).sort(Comparator.comparing(distance::get));
        int freed = Math.min(duties.size(), must + FEWEST + random.nextInt(MOST - FEWEST));
        dive.complete(branch, duties.subList(freed, duties.size()), seed.plus(duties.subList(0, freed)));
    }

    private static int sharesLoad(Duty one, Duty other) {
        return one.group() == other.group() || !Collections.disjoint(one.drops(), other.drops()) ? 1 : 0;
    }

    private static int sharesPlug(Duty one, Duty other) {
        return one.moves().stream()
                        .anyMatch(move -> move.kind() == Kind.CHARGE && other.count(Kind.CHARGE, move.ref()) > 0)
                ? 1
                : 0;
    }
}
