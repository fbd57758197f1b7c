package org.fleetlang.solver.drayage.columns;

import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.fleetlang.solver.drayage.network.Duty;

/**
 * What a new master program starts from.
 *
 * @param slots the {@link SlotRows} that are likely to bind
 */
record Seed(List<Duty> duties, List<Integer> slots) {
    Seed plus(Collection<Duty> more) {
        return new Seed(Stream.concat(more.stream(), duties.stream()).toList(), slots);
    }
}
