package org.fleetlang.solver.drayage.slblr;

import java.util.List;
import java.util.stream.IntStream;
import org.fleetlang.model.plan.ShadowPrice;
import org.fleetlang.solver.drayage.network.Clock;
import org.fleetlang.solver.drayage.network.Instance;
import org.fleetlang.solver.drayage.network.Kind;
import org.fleetlang.solver.drayage.network.Usage;
import org.fleetlang.solver.drayage.pricing.Prices;
import org.fleetlang.solver.mip.Terms;

/** The relaxed rows and their multipliers: first one for each haul's containers, then one for each outlet's plugs at each step. */
final class Multipliers {
    private final Instance instance;
    private final int hauls;
    private final int steps;
    private final double[] values;

    Multipliers(Instance instance) {
        this.instance = instance;
        hauls = instance.hauls().size();
        steps = instance.clock().size();
        values = new double[hauls + instance.outlets().size() * steps];
    }

    double container(int haul) {
        return values[haul];
    }

    double plug(int outlet, int step) {
        return values[hauls + outlet * steps + step];
    }

    /** Whether a multiplier may be negative, as those of equations may. */
    boolean free(int row) {
        return row < hauls;
    }

    double value(int row) {
        return values[row];
    }

    /** By how much the trucks break each row. Spare plugs count only while they have a price that can fall. */
    Terms violations(Usage trucks, int[] demand) {
        Terms violations = new Terms();
        for (int row = 0; row < values.length; row++) {
            int amount = free(row)
                    ? trucks.dropped(row) - demand[row]
                    : -trucks.plugsLeft((row - hauls) / steps, (row - hauls) % steps);
            if (amount > 0 || (amount < 0 && (free(row) || values[row] > 0))) {
                violations.add(row, amount);
            }
        }
        return violations;
    }

    /** The multipliers times the violations. */
    double worth(Terms violations) {
        return IntStream.range(0, violations.size())
                .mapToDouble(i -> values[violations.index(i)] * violations.coefficient(i))
                .sum();
    }

    /** What the penalty applies to: containers too many or too few, and trucks without a plug. */
    double breach(Terms violations) {
        return IntStream.range(0, violations.size())
                .mapToDouble(i -> free(violations.index(i))
                        ? Math.abs(violations.coefficient(i))
                        : Math.max(0, violations.coefficient(i)))
                .sum();
    }

    /** Takes a step along the violations, and returns how far each multiplier moved. */
    Terms step(Terms violations, double size) {
        Terms moved = new Terms();
        for (int i = 0; i < violations.size(); i++) {
            int row = violations.index(i);
            double change = free(row)
                    ? size * violations.coefficient(i)
                    : Math.max(-values[row], size * violations.coefficient(i));
            values[row] += change;
            moved.add(row, change);
        }
        return moved;
    }

    /** What a truck pays by the multipliers alone. */
    Prices prices(Prices base) {
        Prices prices = base.copy();
        for (int row = 0; row < values.length; row++) {
            if (free(row)) {
                prices.add(Kind.DROP, row, 0, steps, values[row]);
            } else {
                prices.add(
                        Kind.CHARGE, (row - hauls) / steps, (row - hauls) % steps, (row - hauls) % steps, values[row]);
            }
        }
        return prices;
    }

    /** The multipliers times the plugs that exist. */
    double plugIncome() {
        return IntStream.range(hauls, values.length)
                .mapToDouble(row -> values[row]
                        * instance.outlets().get((row - hauls) / steps).plugs((row - hauls) % steps))
                .sum();
    }

    List<ShadowPrice> shadowPrices() {
        Clock clock = instance.clock();
        return instance.outlets().stream()
                .flatMap(outlet -> IntStream.range(0, steps)
                        .filter(step -> plug(outlet.index(), step) > 0)
                        .mapToObj(step -> new ShadowPrice(
                                instance.placeName(outlet.place()),
                                outlet.charger().name(),
                                clock.time(step),
                                clock.time(step + 1),
                                plug(outlet.index(), step))))
                .toList();
    }
}
