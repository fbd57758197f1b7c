package org.fleetlang.solver.drayage.columns;

import org.fleetlang.solver.drayage.network.Duty;
import org.fleetlang.solver.drayage.network.Kind;
import org.fleetlang.solver.drayage.network.Move;
import org.fleetlang.solver.drayage.pricing.Prices;
import org.jspecify.annotations.Nullable;

/**
 * A count over a group's duties that is whole in every plan: its trucks, or its moves of one kind up to a step.
 *
 * @param kind null to count trucks
 * @param ref the link, outlet or haul; {@link #ANY} for all outlets
 */
record Tally(int group, @Nullable Kind kind, int ref, int until) {
    static final int ANY = -1;

    int of(Duty duty) {
        if (duty.group() != group) {
            return 0;
        }
        int count = kind == null ? 1 : 0;
        for (Move move : duty.moves()) {
            count += move.kind() == kind && (ref == ANY || move.ref() == ref) && move.start() <= until ? 1 : 0;
        }
        return count;
    }

    /** Charges each counted move an amount. */
    void price(Prices prices, int outlets, double amount) {
        for (int index = ref == ANY ? 0 : ref; kind != null && index < (ref == ANY ? outlets : ref + 1); index++) {
            prices.add(kind, index, 0, until, amount);
        }
    }
}
