package org.fleetlang.solver.corridor.search;

import java.util.function.DoubleUnaryOperator;
import org.fleetlang.model.Curve;
import org.fleetlang.solver.corridor.trip.Corridor;
import org.fleetlang.solver.mip.Program;
import org.fleetlang.solver.mip.Solution;
import org.fleetlang.solver.mip.Terms;

/** Times in a linear program, each as its present value plus a shift, so that no shift at all is feasible. */
final class Shifts {
    /** A variable counts in this many seconds, which keeps the coefficients near one. */
    static final double UNIT = 60;

    final Program program;

    /** A time and its shift in seconds. */
    record Time(double now, Terms shift) {
        Time plus(double seconds, Terms more, double factor) {
            return new Time(now + seconds, new Terms().add(shift, 1).add(more, factor));
        }

        Time minus(Time other) {
            return plus(-other.now, other.shift, -1);
        }

        double in(Solution solution) {
            return now + shift.valueIn(solution);
        }
    }

    Shifts(Program program) {
        this.program = program;
    }

    static Time fixed(double time) {
        return new Time(time, new Terms());
    }

    Time time(double now) {
        return new Time(now, Terms.of(program.addVariable(-Program.INFINITY, Program.INFINITY, 0, null), UNIT));
    }

    void before(Time earlier, Time later) {
        within(later.minus(earlier), 0, Double.POSITIVE_INFINITY);
    }

    /** Keeps a time in a range, widened to hold its present value, which rounding may have put just outside. */
    void within(Time time, double least, double most) {
        if (time.shift().size() > 0 && (Double.isFinite(least) || Double.isFinite(most))) {
            program.addRow(
                    Math.min(0, least - time.now()) / UNIT,
                    Math.max(0, most - time.now()) / UNIT,
                    new Terms().add(time.shift(), 1 / UNIT),
                    null);
        }
    }

    /** Keeps a time on its side of every change of something that varies over the day. */
    void withinPeriod(Time time, double probe, DoubleUnaryOperator nextChange) {
        double from = Math.max(0, probe - Curve.DAY);
        double until = nextChange.applyAsDouble(from);
        while (until <= probe) {
            from = until;
            until = nextChange.applyAsDouble(from + Corridor.NUDGE);
        }
        within(time, from, until);
    }

    void pay(Terms terms, double rate) {
        for (int i = 0; i < terms.size() && rate != 0; i++) {
            program.addCost(terms.index(i), rate * terms.coefficient(i));
        }
    }
}
