package org.fleetlang.solver.drayage.network;

import java.util.Arrays;
import org.fleetlang.model.Charger;
import org.fleetlang.model.Curve;

/** One charger of a station, with its free plugs and its weighted price at each step. */
public final class Outlet {
    private final int index;
    private final int place;
    private final Charger charger;
    private final int[] plugs;
    /** For each step, pairs of a share of the step and the price during it. */
    private final double[][] prices;

    Outlet(int index, int place, Charger charger, int[] plugs, Clock clock, double weight) {
        this.index = index;
        this.place = place;
        this.charger = charger;
        this.plugs = plugs;
        prices = new double[clock.size()][];
        for (int step = 0; step < prices.length; step++) {
            double[] pieces = pieces(charger.pricePerKwh(), clock.time(step), clock.stepSeconds(), weight);
            prices[step] = step > 0 && Arrays.equals(pieces, prices[step - 1]) ? prices[step - 1] : pieces;
        }
    }

    private static double[] pieces(Curve tariff, double start, double seconds, double weight) {
        double[] pieces = new double[0];
        double time = start;
        while (time < start + seconds - 1e-6) {
            double until = Math.min(start + seconds, tariff.nextChange(time + 1e-7));
            pieces = Arrays.copyOf(pieces, pieces.length + 2);
            pieces[pieces.length - 2] = (until - time) / seconds;
            pieces[pieces.length - 1] = weight * tariff.atTime(time + 1e-7);
            time = until;
        }
        return pieces;
    }

    public int index() {
        return index;
    }

    public int place() {
        return place;
    }

    public Charger charger() {
        return charger;
    }

    /** The plugs that are open and not held by a charge that has already begun. */
    public int plugs(int step) {
        return plugs[step];
    }

    /** What a step's charge costs that takes the battery from one level to another. */
    public double bill(int step, ChargeCurve curve, double capKw, double before, double after) {
        double[] pieces = prices[step];
        if (pieces.length == 2) {
            return pieces[1] * (after - before);
        }
        double bill = 0;
        double level = before;
        for (int i = 0; i < pieces.length; i += 2) {
            double next = curve.after(level, pieces[i], capKw);
            bill += pieces[i + 1] * (next - level);
            level = next;
        }
        return bill;
    }

    public double lowestPrice(int step) {
        double lowest = Double.POSITIVE_INFINITY;
        for (int i = 1; i < prices[step].length; i += 2) {
            lowest = Math.min(lowest, prices[step][i]);
        }
        return lowest;
    }

    /** The shares of a step after which its price changes or it ends. */
    public double[] priceChanges(int step) {
        double[] changes = new double[prices[step].length / 2];
        for (int i = 0; i < changes.length; i++) {
            changes[i] = prices[step][2 * i] + (i == 0 ? 0 : changes[i - 1]);
        }
        return changes;
    }
}
