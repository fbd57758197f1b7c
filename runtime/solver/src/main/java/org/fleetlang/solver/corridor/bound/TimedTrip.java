package org.fleetlang.solver.corridor.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fleetlang.solver.corridor.trip.Mission;

/**
 * The cheapest trip of one truck that pays tolls, drafts wherever it could and ends by a horizon: a dynamic program over
 * the energy bought, in quanta, and the time lost against driving without a stop, in cells.
 *
 * <p>Why it is a bound. Take any real trip, and mark the moments at which the energy bought passes u, u + 1, ... quanta,
 * for u drawn evenly from 0 to 1. Pay for a whole quantum at the prices of each mark. On average that costs what the
 * trip does, so for some u it costs no more. Each {@link TimedStop} admits the marks of every real trip, at a price no
 * higher than theirs.
 */
final class TimedTrip {
    final Mission mission;
    final Tolls tolls;
    final Grain grain;
    final Scratch scratch;
    final int cells;
    final double quantum;
    /** A row that nothing reaches. */
    final double[] never;

    private final double[] bought;
    private final double allowance;
    private final int quanta;
    private final TimedStop[] stops;
    private double best = Double.POSITIVE_INFINITY;
    private int bestRow;
    private int bestCell;

    TimedTrip(Mission mission, Tolls tolls, Grain grain, double horizon, Scratch scratch) {
        this.mission = mission;
        this.tolls = tolls;
        this.grain = grain;
        this.scratch = scratch;
        scratch.reset();
        allowance = Math.max(0, horizon - mission.earliestDeparture(mission.last));
        cells = (int) (allowance / grain.stepSeconds()) + 3;
        never = scratch.take(cells);
        Arrays.fill(never, Double.POSITIVE_INFINITY);
        bought = new double[mission.last + 1];
        bought[mission.first] = -mission.start.kwh;
        for (int stop = mission.first; stop < mission.last; stop++) {
            bought[stop + 1] =
                    bought[stop] + mission.kwh(stop, mission.corridor().mayDraft(mission, stop));
        }
        double needed = bought[mission.last] + mission.reserve;
        double wished = Math.max(1e-3, mission.high - mission.low) / grain.levels();
        quantum = needed > wished ? needed / Math.ceil(needed / wished) : wished;
        quanta = surplusPays() ? mostQuanta(mission.last - 1) : Math.max(leastQuanta(mission.last), roundUp(needed));
        stops = new TimedStop[mission.last];
        for (int stop = mission.first; stop < mission.last; stop++) {
            stops[stop] = new TimedStop(this, stop);
        }
    }

    /** The fewest quanta with which the truck can arrive at a stop. */
    int leastQuanta(int stop) {
        double share = (bought[stop] + mission.floor(stop)) / quantum;
        return stop == mission.first ? 0 : Math.max(0, (int) Math.floor(share + (grain.proves() ? 1e-9 : 0.5)));
    }

    /** The most quanta with which it can leave a stop. */
    int mostQuanta(int stop) {
        return Math.max(0, roundUp(bought[stop] + mission.high));
    }

    private int roundUp(double kwh) {
        return (int) Math.ceil(kwh / quantum - (grain.proves() ? 1e-9 : 0.5));
    }

    double level(int stop, int row) {
        return row * quantum - bought[stop];
    }

    /** The time at which a cell begins at a stop. */
    double time(int stop, double cell) {
        return mission.earliestDeparture(stop) + cell * grain.stepSeconds();
    }

    double solve() {
        for (int row = 0; row <= quanta; row++) {
            double[] costs = row == 0 ? starts() : never;
            int stop = mission.first;
            while (stop < mission.last && row >= stops[stop].least) {
                costs = stops[stop++].pass(row, costs);
            }
            if (stop == mission.last && row >= leastQuanta(stop)) {
                finish(row, costs);
            }
        }
        return best
                + mission.fixedCost()
                + (mission.prices.driving() + mission.prices.labor()) * mission.secondsToGo(mission.first);
    }

    double finishTime() {
        return time(mission.last, bestCell);
    }

    /** The quanta of the cheapest trip. Only for a grain that does not prove, since only that keeps all rows. */
    List<Market.Purchase> purchases() {
        List<Market.Purchase> purchases = new ArrayList<>();
        int[] at = {bestRow, bestCell};
        for (int stop = mission.last - 1; stop >= mission.first && Double.isFinite(best); stop--) {
            stops[stop].trace(at, purchases);
        }
        return purchases;
    }

    /** A later start saves labor. */
    private double[] starts() {
        double[] costs = scratch.take(cells);
        double room = mission.start.working ? 0 : mission.leaveBy - mission.start.ready;
        for (int cell = 0; cell < cells; cell++) {
            costs[cell] =
                    -mission.prices.labor() * Math.min(room, (cell + (grain.proves() ? 1 : 0)) * grain.stepSeconds());
        }
        return costs;
    }

    private void finish(int row, double[] costs) {
        double shortfall = bought[mission.last] + mission.start.kwh - row * quantum;
        for (int cell = 0; cell * grain.stepSeconds() <= allowance; cell++) {
            double cost = costs[cell]
                    + mission.prices.overnight() * shortfall
                    + mission.prices.labor() * cell * grain.stepSeconds()
                    + mission.latenessCost(time(mission.last, cell));
            if (cost < best) {
                best = cost;
                bestRow = row;
                bestCell = cell;
            }
        }
    }

    private boolean surplusPays() {
        for (int stop = mission.first; stop < mission.last; stop++) {
            if (mission.outlets(stop).stream()
                    .anyMatch(outlet -> outlet.leastPrice(0, Double.POSITIVE_INFINITY) < mission.prices.overnight())) {
                return true;
            }
        }
        return false;
    }
}
