package org.fleetlang.solver.drayage.columns;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fleetlang.solver.drayage.network.Duty;
import org.fleetlang.solver.drayage.network.Haul;
import org.fleetlang.solver.drayage.network.Instance;
import org.fleetlang.solver.drayage.network.Kind;
import org.fleetlang.solver.drayage.network.Move;

/** The plans that one node of the tree stands for. */
final class Branch {
    /** A tally held between two values. */
    record Limit(Tally tally, double least, double most) {}

    /** For each haul, the step up to which its lateness is paid in any case. */
    private final int[] paid;
    /** For each haul, the last step at which it may be dropped. */
    private final int[] deadline;

    private final BitSet served;
    private final BitSet refused;
    private final List<Limit> limits;

    private Branch(int[] paid, int[] deadline, BitSet served, BitSet refused, List<Limit> limits) {
        this.paid = paid;
        this.deadline = deadline;
        this.served = served;
        this.refused = refused;
        this.limits = limits;
    }

    static Branch root(Instance instance) {
        BitSet served = new BitSet();
        instance.hauls().forEach(haul -> served.set(haul.index(), !haul.optional()));
        return new Branch(
                instance.hauls().stream().mapToInt(Haul::lastFreeDrop).toArray(),
                instance.hauls().stream().mapToInt(Haul::lastDrop).toArray(),
                served,
                new BitSet(),
                List.of());
    }

    int paid(int haul) {
        return paid[haul];
    }

    int deadline(int haul) {
        return refused(haul) ? -1 : deadline[haul];
    }

    boolean served(int haul) {
        return served.get(haul);
    }

    boolean refused(int haul) {
        return refused.get(haul);
    }

    List<Limit> limits() {
        return limits;
    }

    boolean allows(Duty duty) {
        for (Move move : duty.moves()) {
            if (move.kind() == Kind.DROP && move.start() > deadline(move.ref())) {
                return false;
            }
        }
        return true;
    }

    Branch paying(int haul, int step) {
        return new Branch(with(paid, haul, step), deadline, served, refused, limits);
    }

    /** Pays for the lateness of some duties. */
    Branch payingFor(List<Duty> duties) {
        int[] steps = paid.clone();
        for (Duty duty : duties) {
            for (Move move : duty.moves()) {
                if (move.kind() == Kind.DROP) {
                    steps[move.ref()] = Math.max(steps[move.ref()], move.start());
                }
            }
        }
        return new Branch(steps, deadline, served, refused, limits);
    }

    /** Leaves out all hauls but some. */
    Branch only(BitSet hauls) {
        BitSet kept = (BitSet) served.clone();
        BitSet others = new BitSet();
        kept.and(hauls);
        others.set(0, paid.length);
        others.andNot(hauls);
        return new Branch(paid, deadline, kept, others, limits);
    }

    /** Takes over what another branch pays for some hauls, which of them it refuses, and its limits on trucks. */
    Branch following(Branch other, BitSet hauls) {
        int[] steps = paid.clone();
        BitSet left = (BitSet) refused.clone();
        hauls.stream().forEach(haul -> {
            steps[haul] = other.paid[haul];
            left.set(haul, other.refused(haul));
        });
        return new Branch(
                steps,
                deadline,
                served,
                left,
                Stream.concat(
                                limits.stream(),
                                other.limits.stream()
                                        .filter(limit -> limit.tally().kind() == null))
                        .toList());
    }

    List<Integer> paidSteps() {
        return IntStream.range(0, paid.length)
                .mapToObj(haul -> refused(haul) ? -1 : paid[haul])
                .toList();
    }

    Branch closing(int haul, int step) {
        return new Branch(paid, with(deadline, haul, step), served, refused, limits);
    }

    Branch serving(int haul) {
        return new Branch(paid, deadline, with(served, haul), refused, limits);
    }

    Branch refusing(int haul) {
        return new Branch(paid, deadline, served, with(refused, haul), limits);
    }

    Branch limiting(Tally tally, double least, double most) {
        return new Branch(
                paid,
                deadline,
                served,
                refused,
                Stream.concat(limits.stream(), Stream.of(new Limit(tally, least, most)))
                        .toList());
    }

    private static int[] with(int[] values, int index, int value) {
        int[] copy = values.clone();
        copy[index] = value;
        return copy;
    }

    private static BitSet with(BitSet bits, int index) {
        BitSet copy = (BitSet) bits.clone();
        copy.set(index);
        return copy;
    }
}
