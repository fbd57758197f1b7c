package org.fleetlang.solver.bookings.instance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fleetlang.model.physics.Charging;

/** Energy on offer to one type of vehicle: between two neighbouring levels, each kWh takes the same time and money. */
public final class Supply {
    public static final double SLACK_KWH = 1e-7;

    public final Charging charging;
    /** From the lowest level of the battery to the highest. */
    public final double[] levels;
    /** Seconds per kWh above each level. */
    public final double[] pace;
    /** Weighted money per kWh above each level, time on the plug included. */
    public final double[] unitCost;

    private Supply(Charging charging, double[] levels, double[] pace, double[] unitCost) {
        this.charging = charging;
        this.levels = levels;
        this.pace = pace;
        this.unitCost = unitCost;
    }

    static Supply of(Charging charging, double pricePerKwh, Prices prices) {
        double high = charging.vehicle().highKwh();
        List<Double> knees = new ArrayList<>(List.of(charging.vehicle().lowKwh()));
        double last = knees.get(0);
        for (double level = charging.nextKneeKwh(last); level < high; level = charging.nextKneeKwh(level)) {
            if (charging.kwAt(level) != charging.kwAt(last)) {
                knees.add(level);
                last = level;
            }
        }
        knees.add(high);
        double[] levels = knees.stream().mapToDouble(Double::doubleValue).toArray();
        double[] pace = new double[levels.length - 1];
        double[] unitCost = new double[pace.length];
        for (int p = 0; p < pace.length; p++) {
            pace[p] = Prices.HOUR / charging.kwAt(levels[p]);
            unitCost[p] = prices.energyWeight() * pricePerKwh + prices.charging() * pace[p];
        }
        return new Supply(charging, levels, pace, unitCost);
    }

    /** An imagined supply that is as fast as the fastest and as cheap as the cheapest at every level. */
    public static Supply bestOf(List<Supply> supplies) {
        double[] levels = supplies.stream()
                .flatMapToDouble(supply -> Arrays.stream(supply.levels))
                .distinct()
                .sorted()
                .toArray();
        double[] pace = new double[levels.length - 1];
        double[] unitCost = new double[pace.length];
        Arrays.fill(pace, Double.POSITIVE_INFINITY);
        Arrays.fill(unitCost, Double.POSITIVE_INFINITY);
        for (Supply supply : supplies) {
            for (int p = 0; p < pace.length; p++) {
                int piece = supply.piece(levels[p]);
                pace[p] = Math.min(pace[p], supply.pace[piece]);
                unitCost[p] = Math.min(unitCost[p], supply.unitCost[piece]);
            }
        }
        return new Supply(supplies.get(0).charging, levels, pace, unitCost);
    }

    public double high() {
        return levels[pace.length];
    }

    /** The piece in which charging goes on from this level. */
    public int piece(double level) {
        int piece = 0;
        while (piece + 1 < pace.length && levels[piece + 1] <= level + SLACK_KWH) {
            piece++;
        }
        return piece;
    }

    /** The level after charging for so long. */
    public double reach(double level, double seconds) {
        double reached = level;
        double left = seconds;
        for (int p = piece(level); p < pace.length; p++) {
            double needed = (levels[p + 1] - reached) * pace[p];
            if (needed >= left) {
                return reached + left / pace[p];
            }
            left -= needed;
            reached = levels[p + 1];
        }
        return reached;
    }

    /** The cost of charging from one level to another, with a further price on each second. */
    public double cost(double from, double to, double perSecond) {
        double cost = 0;
        double level = from;
        for (int p = piece(from); p < pace.length && level < to; p++) {
            double next = Math.min(to, levels[p + 1]);
            cost += (next - level) * (unitCost[p] + perSecond * pace[p]);
            level = next;
        }
        return cost;
    }
}
