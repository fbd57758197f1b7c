package org.fleetlang.solver.corridor.bound;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import org.fleetlang.solver.corridor.trip.Corridor;
import org.fleetlang.solver.corridor.trip.Mission;
import org.fleetlang.solver.corridor.trip.Outlet;

/**
 * Where one truck buys its energy most cheaply if time and plugs do not matter. A rung is a battery level plus all the
 * energy used so far, so driving keeps the rung and charging climbs. Some optimum ends every charge at a battery limit or
 * a knee of a charging curve, so those rungs make the answer exact.
 */
public final class Ladder {
    private final Mission mission;
    private final double[] used;
    private final double[] rungs;
    private final int[] lowest;
    private final int[] highest;

    /** What a kWh costs at an outlet that takes so long for it. */
    @FunctionalInterface
    public interface Rate {
        double of(Outlet outlet, double secondsPerKwh);
    }

    public Ladder(Mission mission, IntPredicate drafting) {
        this.mission = mission;
        used = new double[mission.last + 1];
        DoubleStream.Builder found = DoubleStream.builder().add(mission.start.kwh);
        for (int stop = mission.first; stop <= mission.last; stop++) {
            used[stop] = stop == mission.first ? 0 : used[stop - 1] + mission.kwh(stop - 1, drafting.test(stop - 1));
            found.add(used[stop] + mission.floor(stop)).add(used[stop] + mission.high);
            for (Outlet outlet : mission.outlets(stop)) {
                for (int knee = 1; knee < outlet.stretches(); knee++) {
                    found.add(used[stop] + outlet.knee(knee));
                }
            }
        }
        rungs = found.build().sorted().distinct().toArray();
        lowest = new int[used.length];
        highest = new int[used.length];
        for (int stop = mission.first; stop <= mission.last; stop++) {
            lowest[stop] = firstFrom(
                    stop == mission.first ? mission.start.kwh : used[stop] + mission.floor(stop) - Corridor.SLACK_KWH);
            highest[stop] = firstFrom(used[stop] + mission.high + Corridor.SLACK_KWH) - 1;
        }
    }

    /** The cheapest way on from each stop and level, less the worth of the energy that is left at the finish. */
    public Table solve(Rate rate, double worthPerKwh) {
        Table table = new Table();
        for (int stop = mission.last; stop >= mission.first; stop--) {
            double[] costs = new double[highest[stop] - lowest[stop] + 1];
            for (int rung = highest[stop]; rung >= lowest[stop]; rung--) {
                double cost = stop == mission.last
                        ? worthPerKwh * (mission.start.kwh - level(stop, rung))
                        : table.at(stop + 1, rung);
                if (stop < mission.last && rung < highest[stop]) {
                    cost = Math.min(cost, climb(stop, rung, rate) + costs[rung + 1 - lowest[stop]]);
                }
                costs[rung - lowest[stop]] = cost;
            }
            table.costs[stop] = costs;
        }
        return table;
    }

    private double climb(int stop, int rung, Rate rate) {
        double middle = (level(stop, rung) + level(stop, rung + 1)) / 2;
        double least = Double.POSITIVE_INFINITY;
        for (Outlet outlet : mission.outlets(stop)) {
            least = Math.min(least, rate.of(outlet, outlet.secondsPerKwh(outlet.stretchAt(middle))));
        }
        return least * (rungs[rung + 1] - rungs[rung]);
    }

    private double level(int stop, int rung) {
        return rungs[rung] - used[stop];
    }

    private int firstFrom(double height) {
        int found = Arrays.binarySearch(rungs, height);
        return found >= 0 ? found : -found - 1;
    }

    /** The cost from the arrival at each stop to the finish; infinite where the finish is out of reach. */
    public final class Table {
        private final double[][] costs = new double[mission.last + 1][];

        private Table() {}

        public double fromStart() {
            return at(mission.first, lowest[mission.first]);
        }

        /** The least level from which the finish can be reached, or infinity. */
        public double need(int stop) {
            for (int rung = lowest[stop]; rung <= highest[stop]; rung++) {
                if (Double.isFinite(at(stop, rung))) {
                    return level(stop, rung);
                }
            }
            return Double.POSITIVE_INFINITY;
        }

        private double at(int stop, int rung) {
            return rung < lowest[stop] || rung > highest[stop]
                    ? Double.POSITIVE_INFINITY
                    : costs[stop][rung - lowest[stop]];
        }
    }
}
