package org.fleetlang.solver.corridor.bound;

import java.util.Arrays;
import org.fleetlang.solver.corridor.trip.Mission;

/** One leg of a {@link TimedTrip}. At a steady speed it loses no time, so a row passes unchanged. */
final class TimedLeg {
    private final int cells;
    private final boolean steady;
    private final int[] arrivalCells;
    private final double[] delayCosts;
    private final double[][] departures;
    private final double[][] arrivals;

    TimedLeg(TimedTrip trip, int stop, int rows) {
        Mission mission = trip.mission;
        cells = trip.cells;
        steady = !mission.corridor().leg(stop).timeDependent();
        arrivalCells = new int[steady ? 0 : cells];
        delayCosts = new double[arrivalCells.length];
        departures = new double[steady ? 0 : rows][];
        arrivals = new double[departures.length][];
        Arrays.setAll(arrivals, row -> trip.scratch.take(cells));
        double step = trip.grain.stepSeconds();
        for (int cell = 0; cell < arrivalCells.length; cell++) {
            double depart = trip.time(stop, cell);
            double delay =
                    Math.max(0, depart + mission.driveSeconds(stop, depart, mission.kmh) - trip.time(stop + 1, cell));
            arrivalCells[cell] = (int) Math.min(cells, cell + delay / step + (trip.grain.proves() ? 0 : 0.5));
            // Leaving at the end of the cell arrives no earlier.
            delayCosts[cell] = mission.prices.driving() * Math.max(0, delay - (trip.grain.proves() ? step : 0));
        }
    }

    double[] drive(int slot, double[] leaving) {
        if (steady) {
            return leaving;
        }
        departures[slot] = leaving;
        double[] result = arrivals[slot];
        double cheapest = Double.POSITIVE_INFINITY;
        for (int cell = 0, from = 0; cell < cells; cell++) {
            for (; from < cells && arrivalCells[from] <= cell; from++) {
                cheapest = Math.min(cheapest, leaving[from] + delayCosts[from]);
            }
            result[cell] = cheapest;
        }
        return result;
    }

    /** The cell from which the cheapest arrival by a cell left. */
    int departure(int slot, int arrival) {
        if (steady) {
            return arrival;
        }
        int cell = 0;
        while (cell < arrival && departures[slot][cell] + delayCosts[cell] > arrivals[slot][arrival]) {
            cell++;
        }
        return cell;
    }
}
