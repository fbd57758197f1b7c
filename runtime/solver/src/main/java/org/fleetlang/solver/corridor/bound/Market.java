package org.fleetlang.solver.corridor.bound;

import java.util.Arrays;
import org.fleetlang.solver.corridor.trip.Bank;
import org.fleetlang.solver.corridor.trip.Corridor;
import org.fleetlang.solver.corridor.trip.Outlet;

/** The supply of plug time and grid energy in each slot, and tolls that rise where more is wanted and fall where less is. */
final class Market {
    private static final double SLOT_SECONDS = 1200;
    private static final int MOST_SLOTS = 2000;
    private static final double MOMENTUM = 0.6;

    private final Tolls layout;
    private final int banks;
    private final double[][] supply;
    /** The scale of each row's toll; zero where supply cannot run out. */
    private final double[] worths;

    private final double[][] prices;
    private final double[][] trends;
    private final double[][] averages;

    Market(Corridor corridor, double from, double until) {
        banks = corridor.banks().size();
        double slotSeconds = Math.max(SLOT_SECONDS, (until - from) / MOST_SLOTS);
        int rows = banks + corridor.stops();
        int slots = (int) ((until - from) / slotSeconds) + 1;
        layout = new Tolls(banks, from, slotSeconds, new double[rows][slots]);
        supply = blank();
        prices = blank();
        trends = blank();
        averages = blank();
        worths = new double[rows];
        for (Bank bank : corridor.banks()) {
            if (bank.scarce()) {
                Arrays.fill(supply[layout.plugRow(bank)], bank.plugs() * slotSeconds);
                worths[layout.plugRow(bank)] = corridor.plugSecondWorth();
            }
            if (bank.hasGridCap()) {
                Arrays.fill(supply[layout.gridRow(bank)], bank.gridKw() * slotSeconds / Corridor.HOUR);
                worths[layout.gridRow(bank)] = corridor.kwhWorth();
            }
        }
    }

    /** A table of zeros, to collect demand in. */
    double[][] blank() {
        return new double[layout.rows()][layout.slots];
    }

    void demand(double[][] demand, Outlet outlet, double start, double end, double kwh, int trucks) {
        for (int slot = Math.max(0, layout.slotAt(start)); slot < layout.slots && slot <= layout.slotAt(end); slot++) {
            double begins = layout.origin + slot * layout.slotSeconds;
            double seconds = trucks * (Math.min(end, begins + layout.slotSeconds) - Math.max(start, begins));
            demand[layout.plugRow(outlet.bank())][slot] += seconds;
            demand[layout.gridRow(outlet.bank())][slot] += kwh * seconds / (end - start);
        }
    }

    /**
     * One subgradient step.
     *
     * @param step as a share of what the resource is typically worth
     * @param weight the weight of the new tolls in their running average
     */
    void adjust(double[][][] demands, double step, double weight) {
        for (int row = 0; row < prices.length; row++) {
            for (int slot = 0; slot < layout.slots && worths[row] > 0; slot++) {
                double excess = -1;
                for (double[][] demand : demands) {
                    excess += demand[row][slot] / supply[row][slot];
                }
                trends[row][slot] = MOMENTUM * trends[row][slot] + (1 - MOMENTUM) * excess;
                prices[row][slot] = Math.max(0, prices[row][slot] + step * worths[row] * trends[row][slot]);
                averages[row][slot] += weight * (prices[row][slot] - averages[row][slot]);
            }
        }
    }

    Tolls current() {
        return tolls(prices);
    }

    Tolls settled() {
        return tolls(averages);
    }

    /** The most that all trucks together can pay. */
    double takings(Tolls tolls) {
        double takings = 0;
        for (int row = 0; row < supply.length; row++) {
            for (int slot = 0; slot < layout.slots; slot++) {
                takings += supply[row][slot] * tolls.price(row, slot);
            }
        }
        return takings;
    }

    private Tolls tolls(double[][] table) {
        return new Tolls(
                banks,
                layout.origin,
                layout.slotSeconds,
                Arrays.stream(table).map(double[]::clone).toArray(double[][]::new));
    }
}
