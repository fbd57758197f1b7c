package org.fleetlang.solver.corridor.search;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.fleetlang.model.Curve;
import org.fleetlang.model.Limits;
import org.fleetlang.model.Window;
import org.fleetlang.solver.corridor.bound.Ladder;
import org.fleetlang.solver.corridor.bound.Tolls;
import org.fleetlang.solver.corridor.trip.Corridor;
import org.fleetlang.solver.corridor.trip.Mission;
import org.fleetlang.solver.corridor.trip.Outlet;

/**
 * An estimate of what the rest of a trip costs from a stop, a time and a battery level, if plugs are free but cost tolls. It
 * is a table over the level and the time lost so far, filled from the finish backwards and read by interpolation.
 */
final class Outlook {
    private static final int LEVELS = 20;
    private static final int TIMES = 56;
    static final int CELLS_PER_STOP = (LEVELS + 1) * (TIMES + 1);
    /** The table reaches this far past the due time. */
    private static final double LATE_SECONDS = 28_800;
    /** What missing a hard deadline counts for, as a multiple of what time on a plug costs. */
    private static final double PRESSURE = 20;

    private static final double INSIDE = 1e-9;

    private final Mission mission;
    private final double[] needs;
    private final double[] levelsPerKwh;
    private final double step;
    private final double pressure;
    /** What a second costs beyond the table. */
    private final double tail;

    private final float[][] costs;
    private final double[][] targets;

    Outlook(Mission mission, Tolls tolls, IntPredicate drafting) {
        this.mission = mission;
        Ladder.Table charging = new Ladder(mission, drafting).solve((outlet, seconds) -> seconds, 0);
        needs = new double[mission.last + 1];
        levelsPerKwh = new double[needs.length];
        targets = new double[needs.length][];
        costs = new float[needs.length][];
        pressure = PRESSURE * mission.corridor().plugSecondWorth();
        tail = mission.prices.labor() + mission.prices.lateness() + (Double.isFinite(mission.latest) ? pressure : 0);
        step = span(Double.isFinite(charging.fromStart()) ? charging.fromStart() : 0) / TIMES;
        for (int stop = mission.last; stop >= mission.first; stop--) {
            needs[stop] = charging.need(stop);
            levelsPerKwh[stop] = LEVELS / Math.max(Corridor.SLACK_KWH, mission.high - needs[stop]);
            targets[stop] = findTargets(stop);
            costs[stop] = new float[CELLS_PER_STOP];
            if (stop < mission.last && Double.isFinite(needs[stop])) {
                fill(stop, tolls, mission.kwh(stop, drafting.test(stop)));
            }
        }
    }

    /** The least level at a stop from which the finish is in reach. */
    double need(int stop) {
        return needs[stop];
    }

    /** Levels worth charging to at a stop, rising: just enough for some later stop, and the knees of the curves. */
    double[] targets(int stop) {
        return targets[stop];
    }

    /** The estimate for a truck that may still give back some energy for a refund. */
    double cost(int stop, double time, double kwh, double spareKwh, double refund) {
        if (stop == mission.last) {
            return atFinish(time, kwh) - spareKwh * Math.max(0, refund - mission.prices.overnight());
        }
        double level = level(stop, kwh);
        double column = column(stop, time);
        if (spareKwh <= 0) {
            return at(stop, level, column);
        }
        float[] table = costs[stop];
        double lowest = level(stop, kwh - spareKwh);
        double perLevel = refund / levelsPerKwh[stop];
        int below = (int) level + 1;
        int index = below * (TIMES + 1) + (int) Math.min(TIMES, column + 0.5);
        for (; below > lowest && table[index - TIMES - 1] - table[index] < perLevel; index -= TIMES + 1) {
            below--;
        }
        double kept = below > level ? level : below > lowest ? below : lowest;
        return at(stop, kept, column) - (level - kept) * perLevel;
    }

    /** What a second costs a truck in this state. */
    double timeValue(int stop, double time, double kwh) {
        double level = level(stop, kwh);
        double column = column(stop, time);
        return (at(stop, level, column + 1) - at(stop, level, column)) / step;
    }

    /** Until when waiting at a stop loses nothing. */
    double patience(int stop, double time, double kwh) {
        int row = (TIMES + 1) * (int) Math.round(level(stop, kwh));
        int column = (int) Math.min(TIMES, Math.ceil(column(stop, time)));
        int from = column;
        while (column < TIMES
                && costs[stop][row + column]
                        >= (float) (costs[stop][row + column + 1] + mission.prices.labor() * step)) {
            column++;
        }
        return column == from ? time : time(stop, column);
    }

    /** The cheapest time to begin the day, up to a limit. */
    double bestStart(double kwh, double limit) {
        double best = limit;
        for (int column = TIMES; column >= 0; column--) {
            double time = time(mission.first, column);
            if (time < best && cost(mission.first, time, kwh, 0, 0) <= cost(mission.first, best, kwh, 0, 0)) {
                best = time;
            }
        }
        return best;
    }

    private double level(int stop, double kwh) {
        double level = (kwh - needs[stop]) * levelsPerKwh[stop];
        return level < 0 ? 0 : level > LEVELS - INSIDE ? LEVELS - INSIDE : level;
    }

    private double column(int stop, double time) {
        double column = (time - mission.earliestDeparture(stop)) / step;
        return column < 0 ? 0 : column;
    }

    private double time(int stop, int column) {
        return mission.earliestDeparture(stop) + column * step;
    }

    private double at(int stop, double level, double column) {
        int row = (int) level;
        double lower = inRow(costs[stop], row, column);
        return lower + (level - row) * (inRow(costs[stop], row + 1, column) - lower);
    }

    private double inRow(float[] table, int row, double column) {
        if (column >= TIMES) {
            return table[row * (TIMES + 1) + TIMES] + (column - TIMES) * step * tail;
        }
        int index = row * (TIMES + 1) + (int) column;
        return table[index] + (column - (int) column) * (table[index + 1] - table[index]);
    }

    private double atFinish(double time, double kwh) {
        return mission.latenessCost(time)
                + pressure * Math.max(0, time - mission.latest)
                - mission.prices.overnight() * kwh;
    }

    private double span(double leastCharging) {
        double arrival = mission.earliestDeparture(mission.last);
        double due = mission.prices.lateness() > 0
                ? Math.max(leastCharging, mission.fleet.due() - arrival) + LATE_SECONDS
                : Double.POSITIVE_INFINITY;
        return Math.max(Corridor.HOUR, Math.min(Math.min(due, mission.latest - arrival), leastCharging + Curve.DAY));
    }

    private void fill(int stop, Tolls tolls, double legKwh) {
        float[] table = costs[stop];
        double least = needs[stop + 1] + legKwh;
        double[] seconds = new double[TIMES + 1];
        for (int column = 0; column <= TIMES; column++) {
            seconds[column] =
                    Math.min(Limits.TIME_SECONDS, mission.driveSeconds(stop, time(stop, column), mission.kmh));
        }
        for (int row = LEVELS; row >= 0; row--) {
            double kwh = needs[stop] + row / levelsPerKwh[stop];
            boolean tooLow = kwh < least - Corridor.SLACK_KWH
                    && row < LEVELS
                    && !mission.outlets(stop).isEmpty();
            for (int column = 0; column <= TIMES; column++) {
                table[row * (TIMES + 1) + column] = tooLow
                        ? Float.MAX_VALUE
                        : (float) driveOn(stop, time(stop, column), seconds[column], kwh - legKwh);
            }
            for (Outlet outlet : row < LEVELS ? mission.outlets(stop) : List.<Outlet>of()) {
                charge(outlet, row, tolls, tooLow ? least : 0, legKwh, seconds);
            }
            for (int index = row * (TIMES + 1) + TIMES - 1; index >= row * (TIMES + 1); index--) {
                table[index] = Math.min(table[index], (float) (table[index + 1] + mission.prices.labor() * step));
            }
        }
    }

    private double driveOn(int stop, double time, double seconds, double kwh) {
        return (mission.prices.labor() + mission.prices.driving()) * seconds
                + cost(stop + 1, time + seconds, kwh, 0, 0);
    }

    /** Charges up to the next row or, where that is less, just enough to leave. */
    private void charge(Outlet outlet, int row, Tolls tolls, double enough, double legKwh, double[] driving) {
        int stop = outlet.bank().stop();
        float[] table = costs[stop];
        double from = needs[stop] + row / levelsPerKwh[stop];
        double kwh = 1 / levelsPerKwh[stop];
        double seconds = outlet.seconds(from, from + kwh);
        double share = (enough - from) / kwh;
        for (int column = 0; column <= TIMES; column++) {
            double start = time(stop, column);
            double closed = closedFor(outlet, start);
            double price = outlet.priceAt(start + seconds / 2) * kwh
                    + tolls.on(outlet, start, start + seconds, kwh)
                    + (mission.prices.charging() + mission.prices.labor()) * seconds
                    + closed * (tail + mission.corridor().plugSecondWorth());
            double cost = price + inRow(table, row + 1, column + seconds / step);
            if (share > 0 && share < 1) {
                cost = Math.min(
                        cost, share * price + driveOn(stop, start + share * seconds, driving[column], enough - legKwh));
            }
            if (cost < table[row * (TIMES + 1) + column]) {
                table[row * (TIMES + 1) + column] = (float) cost;
            }
        }
    }

    private static double closedFor(Outlet outlet, double time) {
        for (Window closure : outlet.bank().closures()) {
            if (closure.from() <= time && time < closure.until()) {
                return Math.min(Curve.DAY, closure.until() - time);
            }
        }
        return 0;
    }

    private double[] findTargets(int stop) {
        List<Double> levels = new ArrayList<>();
        for (boolean drafting : new boolean[] {false, true}) {
            double used = 0;
            for (int next = stop + 1; next <= mission.last && used < mission.high; next++) {
                used += mission.kwh(next - 1, drafting);
                if (next == mission.last || !mission.outlets(next).isEmpty()) {
                    levels.add(used + mission.floor(next));
                }
            }
        }
        for (Outlet outlet : mission.outlets(stop)) {
            for (int knee = 1; knee < outlet.stretches(); knee++) {
                levels.add(outlet.knee(knee));
            }
        }
        return levels.stream()
                .mapToDouble(Double::doubleValue)
                .filter(level -> level < mission.high)
                .sorted()
                .distinct()
                .toArray();
    }
}
