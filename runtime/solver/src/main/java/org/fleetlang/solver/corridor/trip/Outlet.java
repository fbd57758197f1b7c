package org.fleetlang.solver.corridor.trip;

import java.util.ArrayList;
import java.util.List;
import org.fleetlang.model.Curve;
import org.fleetlang.model.Vehicle;
import org.fleetlang.model.physics.Charging;

/** One way for a type of truck to charge: a bank and a power limit, tabulated as stretches of constant power. */
public final class Outlet {
    private final Bank bank;
    private final double capKw;
    private final double[] levels;
    private final double[] secondsPerKwh;
    private final double[] secondsUpTo;
    private final double peakKw;
    private final double energyWeight;
    private final Curve tariff;
    private final boolean flatPrice;
    private final double leastPrice;

    Outlet(Bank bank, Vehicle vehicle, double capKw, double energyWeight) {
        this.bank = bank;
        this.capKw = capKw;
        this.energyWeight = energyWeight;
        tariff = bank.charger().pricePerKwh();
        flatPrice = !tariff.varies();
        leastPrice = energyWeight * tariff.min();
        Charging charging = new Charging(vehicle, bank.charger(), capKw);
        levels = knees(charging);
        secondsPerKwh = new double[levels.length - 1];
        secondsUpTo = new double[levels.length];
        double peak = 0;
        for (int i = 0; i < secondsPerKwh.length; i++) {
            double kw = charging.kwAt(levels[i]);
            peak = levels[i + 1] > vehicle.lowKwh() ? Math.max(peak, kw) : peak;
            secondsPerKwh[i] = Corridor.HOUR / kw;
            secondsUpTo[i + 1] = secondsUpTo[i] + (levels[i + 1] - levels[i]) * secondsPerKwh[i];
        }
        peakKw = peak > 0 ? peak : charging.kwAt(0);
    }

    private static double[] knees(Charging charging) {
        Vehicle vehicle = charging.vehicle();
        List<Double> knees = new ArrayList<>(List.of(0.0));
        for (double at = charging.nextKneeKwh(0); at < vehicle.highKwh(); at = charging.nextKneeKwh(at)) {
            if (charging.kwAt(at) != charging.kwAt(knees.get(knees.size() - 1))) {
                knees.add(at);
            }
        }
        knees.add(vehicle.highKwh());
        return knees.stream().mapToDouble(Double::doubleValue).toArray();
    }

    public Bank bank() {
        return bank;
    }

    /** The power that a charge is held to, or infinity. */
    public double capKw() {
        return capKw;
    }

    public double peakKw() {
        return peakKw;
    }

    /** The number of stretches of constant power. */
    public int stretches() {
        return secondsPerKwh.length;
    }

    /** The level at which a stretch begins; one past the last gives the full battery. */
    public double knee(int stretch) {
        return levels[stretch];
    }

    public double secondsPerKwh(int stretch) {
        return secondsPerKwh[stretch];
    }

    public int stretchAt(double level) {
        int stretch = secondsPerKwh.length - 1;
        while (stretch > 0 && level < levels[stretch]) {
            stretch--;
        }
        return stretch;
    }

    /** The fastest pace between two levels. */
    public double leastSecondsPerKwh(double from, double to) {
        double least = Double.POSITIVE_INFINITY;
        for (int stretch = stretchAt(from), end = stretchAt(to); stretch <= end; stretch++) {
            least = Math.min(least, secondsPerKwh[stretch]);
        }
        return least;
    }

    /** The time to charge from empty to this level. */
    public double secondsUpTo(double level) {
        int stretch = stretchAt(level);
        return secondsUpTo[stretch] + (level - levels[stretch]) * secondsPerKwh[stretch];
    }

    public double seconds(double from, double to) {
        return secondsUpTo(to) - secondsUpTo(from);
    }

    /** The level after charging for so long, or before it for a negative time, as if the battery had no limits. */
    public double levelAfter(double from, double seconds) {
        double total = secondsUpTo(from) + seconds;
        int stretch = secondsPerKwh.length - 1;
        while (stretch > 0 && total < secondsUpTo[stretch]) {
            stretch--;
        }
        return levels[stretch] + (total - secondsUpTo[stretch]) / secondsPerKwh[stretch];
    }

    public boolean hasFlatPrice() {
        return flatPrice;
    }

    public double priceAt(double time) {
        return flatPrice ? leastPrice : energyWeight * tariff.atTime(time + Corridor.NUDGE);
    }

    public double nextPriceChange(double time) {
        return flatPrice ? Double.POSITIVE_INFINITY : tariff.nextChange(time + Corridor.NUDGE);
    }

    /** The lowest price between two times. */
    public double leastPrice(double from, double until) {
        if (flatPrice || until - from >= Curve.DAY) {
            return leastPrice;
        }
        double least = priceAt(from);
        for (double time = nextPriceChange(from); time < until; time = nextPriceChange(time)) {
            least = Math.min(least, priceAt(time));
        }
        return least;
    }

    /** What the energy between two levels costs when it starts to flow then. */
    public double energyCost(double from, double to, double start) {
        if (flatPrice) {
            return (to - from) * leastPrice;
        }
        double cost = 0;
        double time = start;
        for (double level = from; level < to; ) {
            double until = nextPriceChange(time);
            double reached = Math.min(to, levelAfter(level, until - time));
            cost += (reached - level) * priceAt(time);
            level = reached;
            time = until;
        }
        return cost;
    }
}
