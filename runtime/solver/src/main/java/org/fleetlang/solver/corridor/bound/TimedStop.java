package org.fleetlang.solver.corridor.bound;

import java.util.Arrays;
import java.util.List;
import org.fleetlang.solver.corridor.trip.Mission;
import org.fleetlang.solver.corridor.trip.Outlet;

/**
 * One stop of a {@link TimedTrip} and the leg after it. A row holds, for one number of quanta, the least cost of being
 * ready by each cell. The rows of a charge have cells of their own that move on with the charging time, so a charge is
 * rounded only where it starts and ends, however many quanta it takes.
 */
final class TimedStop {
    final int least;

    private final TimedTrip trip;
    private final Mission mission;
    private final int stop;
    private final int most;
    private final boolean proves;
    private final QuantumCosts costs;
    private final TimedLeg leg;
    /** The least time, in cells, between a mark at an earlier stop and one here. */
    private final double approach;

    private final double[][] arrived;
    private final double[][] charged;
    private final double[][] leaving;
    private final int[] shifts;
    private double elapsed;

    TimedStop(TimedTrip trip, int stop) {
        this.trip = trip;
        this.stop = stop;
        mission = trip.mission;
        proves = trip.grain.proves();
        least = trip.leastQuanta(stop);
        most = trip.mostQuanta(stop);
        int rows = proves ? 2 : Math.max(1, most - least + 1);
        costs = new QuantumCosts(trip, stop);
        leg = new TimedLeg(trip, stop, rows);
        approach = proves ? approachSeconds() / trip.grain.stepSeconds() : 0;
        arrived = new double[rows][];
        charged = new double[rows][];
        leaving = new double[rows][];
        shifts = new int[rows];
        for (int row = 0; row < rows && costs.any(); row++) {
            charged[row] = trip.scratch.take(trip.cells);
            leaving[row] = trip.scratch.take(trip.cells);
        }
    }

    /** Takes the rows in rising order, and gives the row of the arrival at the next stop. */
    double[] pass(int row, double[] arrivals) {
        if (row > most) {
            return trip.never;
        }
        int slot = slot(row);
        arrived[slot] = arrivals;
        if (!costs.any()) {
            return leg.drive(slot, arrivals);
        }
        if (row == least) {
            Arrays.fill(charged[slot], 0, trip.cells, Double.POSITIVE_INFINITY);
            return leg.drive(slot, arrivals);
        }
        double before = elapsed;
        elapsed += costs.prepare(row) / trip.grain.stepSeconds();
        shifts[slot] = (int) (proves ? Math.ceil(elapsed) - Math.ceil(before) : Math.rint(elapsed) - Math.rint(before));
        int entry = proves ? (int) ((row > 1 ? approach : 0) + Math.ceil(elapsed) - elapsed) : shifts[slot];
        charge(charged[slot(row - 1)], shifts[slot], arrived[slot(row - 1)], entry, charged[slot]);
        leave(arrivals, charged[slot], leaving[slot]);
        return leg.drive(slot, leaving[slot]);
    }

    private void charge(double[] going, int shift, double[] waiting, int entry, double[] result) {
        double[] prices = costs.cells();
        double cheapest = Double.POSITIVE_INFINITY;
        for (int cell = 0; cell < trip.cells; cell++) {
            double onward = cell >= shift ? going[cell - shift] : Double.POSITIVE_INFINITY;
            double fresh = cell >= entry ? waiting[cell - entry] : Double.POSITIVE_INFINITY;
            double cost = (onward < fresh ? onward : fresh) + prices[cell];
            if (cost < cheapest) {
                cheapest = cost;
            }
            result[cell] = cheapest;
        }
    }

    /** A charge's cell begins up to one cell before the stop's. */
    private void leave(double[] arrivals, double[] charges, double[] result) {
        int ahead = proves ? 1 : 0;
        int end = trip.cells - 1;
        for (int cell = 0; cell < end; cell++) {
            double charge = charges[cell + ahead];
            result[cell] = charge < arrivals[cell] ? charge : arrivals[cell];
        }
        result[end] = Math.min(arrivals[end], charges[end]);
    }

    /** Moves a row and a cell at the next stop back to the arrival here. */
    void trace(int[] at, List<Market.Purchase> purchases) {
        int row = at[0];
        int cell = leg.departure(slot(row), at[1]);
        boolean charging = costs.any() && charged[slot(row)][cell] < arrived[slot(row)][cell];
        while (charging) {
            double[] charges = charged[slot(row)];
            while (cell > 0 && charges[cell - 1] == charges[cell]) {
                cell--;
            }
            purchases.add(costs.purchase(row, cell));
            cell -= shifts[slot(row--)];
            charging = charged[slot(row)][cell] < arrived[slot(row)][cell];
        }
        at[0] = row;
        at[1] = cell;
    }

    private int slot(int row) {
        return proves ? row & 1 : row - least;
    }

    /** A whole quantum flows between two marks, somewhere in range. Under changing traffic it matters where, so it counts for nothing. */
    private double approachSeconds() {
        double fastest = Double.POSITIVE_INFINITY;
        for (int earlier = stop; earlier >= mission.first; earlier--) {
            if (mission.corridor().leg(earlier).timeDependent()) {
                return 0;
            }
            for (Outlet outlet : trip.mostQuanta(earlier) + 1 >= least ? mission.outlets(earlier) : List.<Outlet>of()) {
                fastest = Math.min(fastest, outlet.leastSecondsPerKwh(0, mission.high));
            }
        }
        return Double.isFinite(fastest) ? fastest * trip.quantum : 0;
    }
}
