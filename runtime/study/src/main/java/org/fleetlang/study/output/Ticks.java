package org.fleetlang.study.output;

import java.util.stream.DoubleStream;

/** Round marks that enclose a range of values. */
record Ticks(double low, double step, int steps) {
    private static final int WANTED = 4;

    /** @param finest the smallest step that makes sense, such as 1 for a count */
    static Ticks around(double min, double max, double finest) {
        double rough = Math.max(finest, (max - min) / WANTED);
        double power = Math.pow(10, Math.floor(Math.log10(rough)));
        double step = DoubleStream.of(1, 2, 5, 10)
                .map(factor -> factor * power)
                .filter(round -> round >= rough * (1 - 1e-9))
                .findFirst()
                .orElse(10 * power);
        double low = Math.floor(min / step + 1e-9) * step;
        return new Ticks(low, step, Math.max(1, (int) Math.ceil((max - low) / step - 1e-9)));
    }

    double value(int tick) {
        return low + tick * step;
    }

    /** From 0 at the lowest mark to 1 at the highest. */
    double share(double value) {
        return (value - low) / (steps * step);
    }
}
