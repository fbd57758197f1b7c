package org.fleetlang.solver.corridor.bound;

import java.util.Arrays;
import org.fleetlang.solver.corridor.trip.Bank;
import org.fleetlang.solver.corridor.trip.Corridor;
import org.fleetlang.solver.corridor.trip.Outlet;

/**
 * Prices for what is scarce, slot by slot from an origin: for each second on a bank's plug, and for each kWh through a
 * capped grid connection. Outside the slots everything is free. The rows are the banks and then the stops.
 */
public final class Tolls {
    final double origin;
    final double slotSeconds;
    final int slots;
    private final int banks;
    private final double[][] prices;
    private final double[][] sums;

    Tolls(int banks, double origin, double slotSeconds, double[][] prices) {
        this.banks = banks;
        this.origin = origin;
        this.slotSeconds = slotSeconds;
        this.prices = prices;
        slots = prices[0].length;
        sums = new double[prices.length][slots + 1];
        for (int row = 0; row < prices.length; row++) {
            for (int slot = 0; slot < slots; slot++) {
                sums[row][slot + 1] = sums[row][slot] + prices[row][slot] * slotSeconds;
            }
        }
    }

    public static Tolls none(Corridor corridor) {
        return new Tolls(
                corridor.banks().size(),
                0,
                Corridor.HOUR,
                new double[corridor.banks().size() + corridor.stops()][0]);
    }

    public Tolls times(double factor) {
        return new Tolls(
                banks,
                origin,
                slotSeconds,
                Arrays.stream(prices)
                        .map(row ->
                                Arrays.stream(row).map(price -> price * factor).toArray())
                        .toArray(double[][]::new));
    }

    /** The toll on a charge. */
    public double on(Outlet outlet, double start, double end, double kwh) {
        if (slots == 0) {
            return 0;
        }
        double toll = sum(plugRow(outlet.bank()), start, end);
        return outlet.bank().hasGridCap() && end > start
                ? toll + kwh * sum(gridRow(outlet.bank()), start, end) / (end - start)
                : toll;
    }

    int rows() {
        return prices.length;
    }

    int plugRow(Bank bank) {
        return bank.index();
    }

    int gridRow(Bank bank) {
        return banks + bank.stop();
    }

    double price(int row, int slot) {
        return slot < 0 || slot >= slots ? 0 : prices[row][slot];
    }

    int slotAt(double time) {
        return (int) Math.floor((time - origin) / slotSeconds);
    }

    double least(int row, double from, double until) {
        double least = Double.POSITIVE_INFINITY;
        for (int slot = slotAt(from), end = slotAt(until); slot <= end; slot++) {
            least = Math.min(least, price(row, slot));
        }
        return least;
    }

    private double sum(int row, double from, double until) {
        return sumUpTo(row, until) - sumUpTo(row, from);
    }

    private double sumUpTo(int row, double time) {
        double position = (time - origin) / slotSeconds;
        if (position <= 0 || position >= slots) {
            return position <= 0 ? 0 : sums[row][slots];
        }
        int slot = (int) position;
        return sums[row][slot] + prices[row][slot] * (position - slot) * slotSeconds;
    }
}
