package org.fleetlang.solver.drayage.columns;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.fleetlang.solver.drayage.greedy.Incumbent;
import org.fleetlang.solver.drayage.network.Duty;
import org.fleetlang.solver.drayage.network.Instance;
import org.fleetlang.solver.drayage.pricing.Effort;
import org.fleetlang.solver.mip.Solution;
import org.fleetlang.solver.spi.Run;

/** Makes a plan from a relaxation: fixes the duties that it uses most, prices again for what is left, and repeats. */
final class Dive {
    private static final int FIRST_ROUNDS = 20;
    private static final int ROUNDS = 3;
    private static final Effort EFFORT = new Effort(24, Integer.getInteger("ew", 400), true, false);

    private final Instance instance;
    private final Run run;
    private final Generation generation;
    private final Incumbent incumbent;
    private final Random random;

    Dive(Instance instance, Run run, Generation generation, Incumbent incumbent, Random random) {
        this.instance = instance;
        this.run = run;
        this.generation = generation;
        this.incumbent = incumbent;
        this.random = random;
    }

    /** Takes the relaxation's last drop times as paid for. */
    void from(Relaxation relaxation) {
        BitSet all = new BitSet();
        all.set(0, instance.hauls().size());
        Branch branch = Branch.root(instance)
                .following(relaxation.branch(), all)
                .payingFor(relaxation.shares().stream().map(Share::duty).toList());
        double before = incumbent.cost();
        complete(branch, List.of(), relaxation.seed());
        if (incumbent.cost() < before && relaxation.branch().limits().isEmpty()) {
            publishPrices(relaxation);
        }
    }

    /** Plans one part anew from its own relaxation, and leaves the other parts as they are in the best plan. */
    void within(Parts.Leaf leaf) {
        List<Duty> others = incumbent.duties().stream()
                .filter(duty -> !leaf.groups().contains(instance.groups().get(duty.group())))
                .toList();
        Relaxation relaxation = leaf.relaxation();
        complete(
                Branch.root(instance)
                        .following(relaxation.branch(), leaf.hauls())
                        .payingFor(relaxation.shares().stream().map(Share::duty).toList()),
                others,
                relaxation.seed());
    }

    /** A shortage would show in the prices with its made-up cost. */
    void publishPrices(Relaxation relaxation) {
        if (!relaxation.isShort()) {
            run.shadowPrices(new Slots(instance).shadowPrices(relaxation.tolls()));
        }
    }

    /** Completes some duties to a plan, and gives up once that cannot beat the best. */
    void complete(Branch branch, List<Duty> fixed, Seed seed) {
        double tooMuch = incumbent.cost();
        try (Master master = generation.master(branch, Master.Lateness.FULL, fixed, seed)) {
            Solution solution = generation.improve(master, FIRST_ROUNDS, EFFORT);
            while (solution != null && master.value(solution) < tooMuch - Generation.GAIN) {
                if (!settleOptionalLoad(master, solution) && !fixMore(master, master.shares(solution))) {
                    incumbent.offerCompleted(master.fixed().duties());
                    return;
                }
                solution = generation.improve(master, ROUNDS, Effort.QUICK);
                if (solution != null
                        && (master.isShort(solution) || master.value(solution) >= tooMuch - Generation.GAIN)) {
                    solution = generation.improve(master, FIRST_ROUNDS, EFFORT);
                }
            }
        }
    }

    /** An optional load that is served in part is given up, the least served first; one that is nearly served is taken. */
    private boolean settleOptionalLoad(Master master, Solution solution) {
        List<Double> service = master.service(solution);
        int least = -1;
        for (int haul = 0; haul < service.size(); haul++) {
            if (Share.fraction(service.get(haul)) > Share.WHOLE
                    && (least < 0 || service.get(haul) < service.get(least))) {
                least = haul;
            }
        }
        if (least >= 0) {
            boolean take = service.get(least) > 0.5 + 0.5 * random.nextDouble();
            master.narrow(
                    take ? master.branch().serving(least) : master.branch().refusing(least));
        }
        return least >= 0;
    }

    /** Fixes all whole trucks or, if there are none, rounds up a large fraction in each of some groups. */
    private boolean fixMore(Master master, List<Share> shares) {
        int fixed = 0;
        for (Share share : shares) {
            for (int truck = 1;
                    truck <= share.trucks() + Share.WHOLE && master.fixed().fits(share.duty());
                    truck++) {
                master.fix(share.duty());
                fixed++;
            }
        }
        if (fixed == 0) {
            fixed = roundUp(master, shares);
        }
        master.refresh();
        return fixed > 0;
    }

    private int roundUp(Master master, List<Share> shares) {
        List<Share> noisy = new ArrayList<>();
        shares.forEach(share -> noisy.add(new Share(share.duty(), share.trucks() + 0.1 * random.nextDouble())));
        noisy.sort(Comparator.comparingDouble(share -> -share.trucks()));
        BitSet groups = new BitSet();
        for (Share share : noisy) {
            if ((groups.isEmpty() || share.trucks() > 0.8)
                    && !groups.get(share.duty().group())
                    && master.fixed().fits(share.duty())) {
                master.fix(share.duty());
                groups.set(share.duty().group());
            }
        }
        return groups.cardinality();
    }
}
