package org.fleetlang.solver.delivery.instance;

import java.util.stream.DoubleStream;
import org.fleetlang.model.physics.Charging;

/** How fast one kind of truck charges at one outlet: a power in kWh/s that is constant between knees. */
public final class ChargeCurve {
    private final double[] knee;
    private final double[] power;
    private final double[] secondsAtKnee;

    /** Piece {@code i} starts at level {@code knee[i]}; the last one has no end. */
    private ChargeCurve(double[] knee, double[] power) {
        this.knee = knee;
        this.power = power;
        secondsAtKnee = new double[knee.length];
        for (int i = 1; i < knee.length; i++) {
            secondsAtKnee[i] = secondsAtKnee[i - 1] + (knee[i] - knee[i - 1]) / power[i - 1];
        }
    }

    static ChargeCurve of(Charging charging) {
        DoubleStream.Builder knees = DoubleStream.builder();
        DoubleStream.Builder powers = DoubleStream.builder();
        double last = Double.NaN;
        double level = charging.vehicle().lowKwh();
        do {
            double power = charging.kwAt(level) / Units.HOUR;
            if (power != last) {
                knees.add(level);
                powers.add(power);
            }
            last = power;
            level = charging.nextKneeKwh(level);
        } while (level < charging.vehicle().highKwh());
        return new ChargeCurve(knees.build().toArray(), powers.build().toArray());
    }

    double peak() {
        return peak(knee[0], Double.POSITIVE_INFINITY);
    }

    public int pieces() {
        return knee.length;
    }

    public double knee(int piece) {
        return knee[piece];
    }

    public double powerAt(double level) {
        return power[pieceAt(level)];
    }

    /** The highest power drawn on the way from one level to another. */
    public double peak(double from, double to) {
        int piece = pieceAt(from);
        double peak = power[piece];
        while (++piece < knee.length && knee[piece] < to) {
            peak = Math.max(peak, power[piece]);
        }
        return peak;
    }

    public double seconds(double from, double to) {
        return secondsTo(to) - secondsTo(from);
    }

    public double levelAfter(double from, double seconds) {
        double total = secondsTo(from) + seconds;
        int piece = knee.length - 1;
        while (piece > 0 && secondsAtKnee[piece] > total) {
            piece--;
        }
        return knee[piece] + (total - secondsAtKnee[piece]) * power[piece];
    }

    private double secondsTo(double level) {
        int piece = pieceAt(level);
        return secondsAtKnee[piece] + (level - knee[piece]) / power[piece];
    }

    private int pieceAt(double level) {
        int piece = 0;
        while (piece + 1 < knee.length && knee[piece + 1] <= level) {
            piece++;
        }
        return piece;
    }
}
