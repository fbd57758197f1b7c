package org.fleetlang.solver.corridor.search;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import org.fleetlang.solver.corridor.bound.Ladder;
import org.fleetlang.solver.corridor.bound.Tolls;
import org.fleetlang.solver.corridor.trip.Corridor;
import org.fleetlang.solver.corridor.trip.Mission;
import org.fleetlang.solver.corridor.trip.Outlet;

/**
 * An estimate of what the rest of a trip costs from a stop, a time and a battery level. It is the highest of a few lines
 * over time: each prices the arrival time at one rate, and holds the cheapest charging under that rate.
 */
final class Outlook {
    private static final int CELLS = 24;
    /** Rates for the hard deadline, as multiples of what an hour on a plug costs. */
    private static final double[] PRESSURES = {1, 4, 30};

    private final Mission mission;
    private final double[] needs;
    private final double[] cellsPerKwh;
    private final double[] urgencies;
    private final double[][] costs;
    private final double[][] targets;
    private int line;

    Outlook(Mission mission, Tolls tolls, IntPredicate drafting) {
        this.mission = mission;
        Ladder ladder = new Ladder(mission, drafting);
        Ladder.Table charging = ladder.solve((outlet, seconds) -> seconds, 0);
        needs = new double[mission.last + 1];
        cellsPerKwh = new double[needs.length];
        targets = new double[needs.length][];
        for (int stop = mission.first; stop <= mission.last; stop++) {
            needs[stop] = charging.need(stop);
            cellsPerKwh[stop] = CELLS / Math.max(Corridor.SLACK_KWH, mission.high - needs[stop]);
            targets[stop] = findTargets(stop);
        }
        urgencies = urgencies();
        costs = new double[needs.length][urgencies.length * (CELLS + 1)];
        for (int i = 0; i < urgencies.length && Double.isFinite(charging.fromStart()); i++) {
            tabulate(i, ladder.solve(rate(urgencies[i], tolls, charging.fromStart()), mission.prices.overnight()));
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
        double cell = cell(stop, kwh);
        double cost = at(stop, time, cell);
        if (spareKwh <= 0) {
            return cost;
        }
        double[] table = costs[stop];
        double lowest = cell(stop, kwh - spareKwh);
        double perCell = refund / cellsPerKwh[stop];
        int below = (int) Math.ceil(cell);
        for (int base = line * (CELLS + 1);
                below > lowest && table[base + below - 1] - table[base + below] < perCell; ) {
            below--;
        }
        double kept = Math.max(below, lowest);
        return kept >= cell ? cost : Math.min(cost, at(stop, time, kept) - (cell - kept) * perCell);
    }

    /** What a second costs a truck in this state. */
    double timeValue(int stop, double time, double kwh) {
        at(stop, time, cell(stop, kwh));
        return urgencies[line] + mission.prices.labor();
    }

    private double cell(int stop, double kwh) {
        double cell = (kwh - needs[stop]) * cellsPerKwh[stop];
        return cell < 0 ? 0 : cell > CELLS - 1e-9 ? CELLS - 1e-9 : cell;
    }

    private double at(int stop, double time, double cell) {
        double[] table = costs[stop];
        int index = (int) cell;
        double share = cell - index;
        double highest = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < urgencies.length; i++, index += CELLS + 1) {
            double cost = table[index] + share * (table[index + 1] - table[index]) + urgencies[i] * time;
            if (cost > highest) {
                highest = cost;
                line = i;
            }
        }
        return highest;
    }

    private double[] urgencies() {
        double lateness = mission.prices.lateness();
        DoubleStream.Builder rates =
                DoubleStream.builder().add(0).add(lateness / 2).add(lateness);
        for (int i = 0; i < PRESSURES.length && Double.isFinite(mission.latest); i++) {
            rates.add(lateness + PRESSURES[i] * mission.corridor().plugSecondWorth());
        }
        return rates.build().distinct().toArray();
    }

    private Ladder.Rate rate(double urgency, Tolls tolls, double leastCharging) {
        double deadline = Math.min(mission.latest, mission.fleet.due());
        double pauses = Math.max(leastCharging, deadline - mission.start.ready - mission.secondsToGo(mission.first));
        return (outlet, seconds) -> {
            int stop = outlet.bank().stop();
            double earliest = mission.start.ready + mission.secondsTo(stop);
            double progress = (stop - mission.first) / (double) (mission.last - mission.first);
            double from = earliest + leastCharging * progress / 2;
            double until = earliest + pauses * progress + Corridor.HOUR;
            double toll = Double.isFinite(until)
                    ? tolls.on(outlet, from, until, (until - from) / seconds) * seconds / (until - from)
                    : 0;
            return outlet.leastPrice(from, Double.isFinite(pauses) ? until : pauses)
                    + toll
                    + seconds * (urgency + mission.prices.labor() + mission.prices.charging());
        };
    }

    private void tabulate(int index, Ladder.Table table) {
        double lateness = Math.min(urgencies[index], mission.prices.lateness());
        double pressure = urgencies[index] - lateness;
        double deadlines =
                (lateness > 0 ? lateness * mission.fleet.due() : 0) + (pressure > 0 ? pressure * mission.latest : 0);
        for (int stop = mission.first; stop <= mission.last; stop++) {
            for (int cell = 0; cell <= CELLS; cell++) {
                costs[stop][index * (CELLS + 1) + cell] = table.estimate(stop, needs[stop] + cell / cellsPerKwh[stop])
                        + urgencies[index] * mission.secondsToGo(stop)
                        - deadlines;
            }
        }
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
