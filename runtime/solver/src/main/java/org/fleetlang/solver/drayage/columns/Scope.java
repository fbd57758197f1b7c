package org.fleetlang.solver.drayage.columns;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.fleetlang.solver.drayage.network.Duty;
import org.fleetlang.solver.drayage.network.Group;
import org.fleetlang.solver.drayage.network.Instance;
import org.fleetlang.solver.drayage.pricing.Prices;
import org.fleetlang.solver.mip.Terms;

/**
 * The trucks that a master program plans for, and what they pay beyond their costs.
 *
 * @param prices where pricing starts from
 * @param surcharge what the program adds to a duty's cost; never more than its prices
 * @param shortagePrice what a container that is left behind costs at first
 */
record Scope(
        Instance instance, List<Group> groups, Prices prices, ToDoubleFunction<Duty> surcharge, double shortagePrice) {
    /** Too little to matter against any real cost. */
    private static final double FAMILIAR = 1e-4;

    /** All trucks. Of duties that cost the same, those that an earlier plan had are preferred, then those with the same loads. */
    static Scope of(Instance instance, List<Duty> earlier) {
        Set<Duty> same = new HashSet<>(earlier);
        Map<Integer, Set<List<Integer>>> loads = earlier.stream()
                .collect(Collectors.groupingBy(Duty::group, Collectors.mapping(Duty::drops, Collectors.toSet())));
        ToDoubleFunction<Duty> surcharge = duty -> same.contains(duty)
                ? -2 * FAMILIAR
                : loads.containsKey(duty.group()) && loads.get(duty.group()).contains(duty.drops()) ? -FAMILIAR : 0;
        double shortagePrice = 1
                + instance.groups().stream()
                        .mapToDouble(instance::dearestDuty)
                        .max()
                        .orElse(0)
                + instance.hauls().stream()
                        .mapToDouble(haul -> haul.lateness(haul.lastDrop()) + haul.revenue())
                        .max()
                        .orElse(0);
        return new Scope(
                instance,
                instance.groups(),
                new Prices(instance),
                earlier.isEmpty() ? duty -> 0 : surcharge,
                shortagePrice);
    }

    /** Some of the trucks, which pay tolls for the plugs and power that they take from the others. */
    Scope part(List<Group> some, Terms tolls) {
        Prices tolled = prices.copy();
        new Slots(instance).charge(tolls, tolled);
        return new Scope(instance, some, tolled, tolled::of, shortagePrice);
    }
}
