package org.fleetlang.solver.delivery.instance;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.fleetlang.model.Curve;

/** A speed or a price that is constant between times of day and repeats daily, with look-up in constant time. */
public final class Daily {
    private static final double DAY = 86_400;
    private static final int SLOTS = 288;

    private final double[] start;
    private final double[] value;
    private final int[] pieceOfSlot;
    private final double lowest;
    private final boolean constant;

    /** Piece {@code i} runs from {@code starts[i]}, the first of which is midnight, to the next. */
    private Daily(double[] starts, double[] values) {
        start = Arrays.copyOf(starts, starts.length + 1);
        start[starts.length] = DAY;
        value = values;
        constant = values.length == 1;
        lowest = Arrays.stream(values).min().orElseThrow();
        pieceOfSlot = new int[values.length == 1 ? 0 : SLOTS];
        int piece = 0;
        for (int slot = 0; slot < pieceOfSlot.length; slot++) {
            while (start[piece + 1] <= slot * (DAY / SLOTS)) {
                piece++;
            }
            pieceOfSlot[slot] = piece;
        }
    }

    static Daily constant(double value) {
        return new Daily(new double[] {0}, new double[] {value});
    }

    /** A curve over the clock, with each value converted. */
    static Daily of(Curve curve, DoubleUnaryOperator convert) {
        double[] starts = DoubleStream.concat(
                        DoubleStream.of(0), curve.steps().stream().mapToDouble(Curve.Step::from))
                .distinct()
                .toArray();
        double[] values = Arrays.stream(starts).map(curve::at).map(convert).toArray();
        return Arrays.stream(values).distinct().count() == 1 ? constant(values[0]) : new Daily(starts, values);
    }

    public boolean isConstant() {
        return constant;
    }

    public double lowest() {
        return lowest;
    }

    double highest() {
        return Arrays.stream(value).max().orElseThrow();
    }

    public double at(double time) {
        return isConstant() ? value[0] : value[pieceAt(time - midnightBefore(time))];
    }

    /** The end of the piece that holds at {@code time}. */
    public double nextChange(double time) {
        if (isConstant()) {
            return Double.POSITIVE_INFINITY;
        }
        double midnight = midnightBefore(time);
        return midnight + start[pieceAt(time - midnight) + 1];
    }

    /** As a speed: when a drive of {@code km} that starts at {@code time} ends. */
    public double arrival(double time, double km) {
        if (constant || km == 0) {
            return km == 0 ? time : time + km / value[0];
        }
        double midnight = midnightBefore(time);
        double clock = time - midnight;
        double left = km;
        for (int piece = pieceAt(clock); ; piece++) {
            if (piece == value.length) {
                piece = 0;
                clock = 0;
                midnight += DAY;
            }
            double reach = value[piece] * (start[piece + 1] - clock);
            if (reach >= left) {
                return midnight + clock + left / value[piece];
            }
            left -= reach;
            clock = start[piece + 1];
        }
    }

    /** As a speed: when a drive of {@code km} must start to end at {@code time}. */
    public double departure(double time, double km) {
        if (constant || km == 0 || Double.isInfinite(time)) {
            return constant ? time - km / value[0] : time;
        }
        double midnight = midnightBefore(time);
        double clock = time - midnight;
        double left = km;
        for (int piece = pieceAt(clock); ; piece--) {
            if (piece < 0) {
                piece = value.length - 1;
                clock = DAY;
                midnight -= DAY;
            }
            double reach = value[piece] * (clock - start[piece]);
            if (reach >= left) {
                return midnight + clock - left / value[piece];
            }
            left -= reach;
            clock = start[piece];
        }
    }

    private static double midnightBefore(double time) {
        return time >= 0 && time < DAY ? 0 : Math.floor(time / DAY) * DAY;
    }

    private int pieceAt(double clock) {
        int piece = pieceOfSlot[Math.min(SLOTS - 1, (int) (clock * (SLOTS / DAY)))];
        while (piece + 1 < value.length && start[piece + 1] <= clock) {
            piece++;
        }
        return piece;
    }
}
