package org.fleetlang.solver.drayage.columns;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fleetlang.solver.drayage.network.Haul;
import org.fleetlang.solver.drayage.network.Instance;
import org.fleetlang.solver.drayage.network.Kind;
import org.fleetlang.solver.drayage.network.Move;
import org.fleetlang.solver.mip.Program;
import org.jspecify.annotations.Nullable;

/** Splits a branch whose relaxation is not yet a plan: by optional loads, paid trucks and last drop times, then by ever finer tallies. */
final class Branching {
    private final Instance instance;
    private final Relaxation relaxation;
    private final Branch branch;

    Branching(Instance instance, Relaxation relaxation) {
        this.instance = instance;
        this.relaxation = relaxation;
        branch = relaxation.branch();
    }

    /** Two branches; none if every tally is whole. */
    List<Branch> split() {
        List<Branch> children = coarse();
        return children.isEmpty() ? byTally() : children;
    }

    /** Two branches; none if each load is served or not and pays all its lateness, and only whole trucks are paid for. */
    List<Branch> coarse() {
        List<Branch> children = byService();
        if (children.isEmpty()) {
            children = mostFractional(share ->
                    instance.groups().get(share.duty().group()).graph().wages().vehicle() > 0
                            ? trucks(share)
                            : Stream.empty());
        }
        return children.isEmpty() ? byLastDrop() : children;
    }

    private static Stream<Tally> trucks(Share share) {
        return Stream.of(new Tally(share.duty().group(), null, 0, 0));
    }

    private List<Branch> byService() {
        List<Double> service = relaxation.service();
        Haul most = instance.hauls().stream()
                .filter(haul -> Share.fraction(service.get(haul.index())) > Share.WHOLE)
                .max(Comparator.comparingDouble(haul -> Share.fraction(service.get(haul.index())) * haul.revenue()))
                .orElse(null);
        return most == null ? List.of() : List.of(branch.serving(most.index()), branch.refusing(most.index()));
    }

    /**
     * Either the load's last drop is at or after some step, and its lateness up to there is paid in full, or all its drops are
     * earlier. The step is the one at which both what is unpaid and what would have to move are large.
     */
    private List<Branch> byLastDrop() {
        double[][] drops = drops();
        List<Branch> best = List.of();
        double bestScore = 0;
        for (Haul haul : instance.hauls()) {
            int index = haul.index();
            double[] later = drops[index];
            double unpaid = 0;
            for (int step = branch.paid(index) + 1;
                    step <= branch.deadline(index) && later[step] > Share.WHOLE;
                    step++) {
                unpaid += (haul.lateness(step) - haul.lateness(step - 1)) * (1 - later[step] / haul.containers());
                double score = unpaid * Math.sqrt(later[step]);
                if (unpaid > 1e-6 && score > bestScore) {
                    bestScore = score;
                    best = List.of(branch.paying(index, step), branch.closing(index, step - 1));
                }
            }
        }
        return best;
    }

    /** For each haul and step, the containers dropped then or later. */
    private double[][] drops() {
        double[][] drops = new double[instance.hauls().size()][instance.clock().size()];
        for (Share share : relaxation.shares()) {
            for (Move move : share.duty().moves()) {
                for (int step = move.start(); move.kind() == Kind.DROP && step >= 0; step--) {
                    drops[move.ref()][step] += share.trucks();
                }
            }
        }
        return drops;
    }

    private List<Branch> byTally() {
        int last = instance.clock().last();
        List<Function<Share, Stream<Tally>>> levels = List.of(
                Branching::trucks,
                share -> tallies(
                        share, Kind.PICKUP, move -> new Tally(share.duty().group(), Kind.PICKUP, move.ref(), last)),
                share -> tallies(
                        share, Kind.CHARGE, move -> new Tally(share.duty().group(), Kind.CHARGE, Tally.ANY, last)),
                share -> tallies(share, null, move -> new Tally(share.duty().group(), move.kind(), move.ref(), last)),
                share -> tallies(
                        share, null, move -> new Tally(share.duty().group(), move.kind(), move.ref(), move.start())));
        return levels.stream()
                .map(this::mostFractional)
                .filter(children -> !children.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    private List<Branch> mostFractional(Function<Share, Stream<Tally>> level) {
        Tally best = null;
        double value = 0;
        for (Tally tally : relaxation.shares().stream()
                .filter(share -> Share.fraction(share.trucks()) > Share.WHOLE)
                .flatMap(level)
                .distinct()
                .toList()) {
            double sum = relaxation.shares().stream()
                    .mapToDouble(share -> share.trucks() * tally.of(share.duty()))
                    .sum();
            if (Share.fraction(sum) > Math.max(Share.fraction(value) + 1e-9, 100 * Share.WHOLE) && isNew(tally, sum)) {
                best = tally;
                value = sum;
            }
        }
        return best == null
                ? List.of()
                : List.of(
                        branch.limiting(best, Math.ceil(value), Program.INFINITY),
                        branch.limiting(best, -Program.INFINITY, Math.floor(value)));
    }

    /** A shortage can leave a tally below a limit that the branch already has. */
    private boolean isNew(Tally tally, double value) {
        return branch.limits().stream()
                .noneMatch(limit -> limit.least() > value && limit.tally().equals(tally));
    }

    /** Under full recharge a fuller truck cannot copy an emptier one's steps on a plug, so rewarding those would mislead pricing. */
    private Stream<Tally> tallies(Share share, @Nullable Kind kind, Function<Move, Tally> tally) {
        return share.duty().moves().stream()
                .filter(move -> kind == null || move.kind() == kind)
                .filter(move ->
                        move.kind() != Kind.CHARGE || !instance.problem().fullRecharge())
                .map(tally);
    }
}
