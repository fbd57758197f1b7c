package org.fleetlang.solver.drayage.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fleetlang.model.Charger;
import org.fleetlang.model.Vehicle;
import org.fleetlang.model.physics.Charging;

/** How one type of truck charges at one charger. Time is counted in steps, and nothing is allocated. */
public final class ChargeCurve {
    /** Levels closer than this are the same. */
    public static final double KWH = 1e-7;

    /** The level at which each stretch of constant power ends; the last is a full battery. */
    private final double[] ends;

    private final double[] kw;
    private final double stepHours;

    ChargeCurve(Vehicle vehicle, Charger charger, double stepHours) {
        Charging charging = new Charging(vehicle, charger);
        List<Double> levels = new ArrayList<>(List.of(vehicle.lowKwh()));
        for (double level = vehicle.lowKwh(); level < vehicle.highKwh(); ) {
            level = Math.min(vehicle.highKwh(), charging.nextKneeKwh(level));
            levels.add(level);
        }
        ends = levels.stream().skip(1).mapToDouble(Double::doubleValue).toArray();
        kw = levels.stream().limit(ends.length).mapToDouble(charging::kwAt).toArray();
        this.stepHours = stepHours;
    }

    /** The level after charging for so many steps under a cap. */
    public double after(double before, double steps, double capKw) {
        double level = before;
        double hours = steps * stepHours;
        for (int i = 0; i < ends.length; i++) {
            if (level < ends[i]) {
                double power = Math.min(kw[i], capKw);
                if (level + power * hours <= ends[i]) {
                    return level + power * hours;
                }
                hours -= (ends[i] - level) / power;
                level = ends[i];
            }
        }
        return level;
    }

    /** The level from which so many steps at full power lead to a level; 0 if they lead further from any. */
    public double before(double after, double steps) {
        double level = after;
        double hours = steps * stepHours;
        for (int i = ends.length - 1; i >= 0; i--) {
            double start = i == 0 ? 0 : ends[i - 1];
            if (level > start) {
                if (level - kw[i] * hours >= start) {
                    return level - kw[i] * hours;
                }
                hours -= (level - start) / kw[i];
                level = start;
            }
        }
        return 0;
    }

    /** The whole steps that fill the battery. */
    public int stepsToFill(double before, double capKw) {
        double level = before;
        double hours = 0;
        for (int i = 0; i < ends.length; i++) {
            if (level < ends[i] - KWH) {
                hours += (ends[i] - level) / Math.min(kw[i], capKw);
                level = ends[i];
            }
        }
        return (int) Math.ceil(hours / stepHours - 1e-9);
    }

    /** The highest power on the way from one level to another. */
    public double peakKw(double before, double after, double capKw) {
        double peak = 0;
        for (int i = 0; i < ends.length && after > before + KWH && (i == 0 || ends[i - 1] < after - KWH); i++) {
            if (before < ends[i] - KWH) {
                peak = Math.max(peak, kw[i]);
            }
        }
        return Math.min(peak, capKw);
    }

    /** Whether a fuller battery may take more power, and so run up a higher bill. */
    public boolean rises() {
        return IntStream.range(1, kw.length).anyMatch(i -> kw[i] > kw[i - 1]);
    }

    public double lowestKw() {
        return Arrays.stream(kw).min().orElse(0);
    }

    public double highestKw() {
        return Arrays.stream(kw).max().orElse(0);
    }

    /** The levels at which the power changes, and a full battery. */
    public double[] knees() {
        return ends.clone();
    }
}
