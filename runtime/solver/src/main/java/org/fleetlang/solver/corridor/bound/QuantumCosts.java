package org.fleetlang.solver.corridor.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fleetlang.model.Window;
import org.fleetlang.solver.corridor.trip.Bank;
import org.fleetlang.solver.corridor.trip.Outlet;

/** What a quantum of a {@link TimedTrip} costs in each cell of one stop. It takes the fastest bank's time and the cheapest one's price. */
final class QuantumCosts {
    private final TimedTrip trip;
    private final int stop;
    private final List<Outlet> outlets = new ArrayList<>();
    private final double[] paces;
    private final double[] cells;

    QuantumCosts(TimedTrip trip, int stop) {
        this.trip = trip;
        this.stop = stop;
        for (Outlet outlet : trip.mission.outlets(stop)) {
            if (outlets.isEmpty()
                    || outlets.get(outlets.size() - 1).bank().index()
                            != outlet.bank().index()) {
                outlets.add(outlet);
            }
        }
        paces = new double[outlets.size()];
        cells = trip.scratch.take(trip.cells);
    }

    boolean any() {
        return !outlets.isEmpty();
    }

    double[] cells() {
        return cells;
    }

    /** Prices the quantum that leads to a row, and returns its seconds. */
    double prepare(int row) {
        boolean changed = false;
        double fastest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < paces.length; i++) {
            double pace = pace(outlets.get(i), row);
            changed |= pace != paces[i];
            paces[i] = pace;
            fastest = Math.min(fastest, pace);
        }
        if (changed) {
            Arrays.fill(cells, 0, trip.cells, Double.POSITIVE_INFINITY);
            for (int i = 0; i < paces.length; i++) {
                for (int cell = 0; cell < trip.cells; cell++) {
                    cells[cell] = Math.min(cells[cell], cost(outlets.get(i), paces[i], cell));
                }
            }
        }
        return fastest * trip.quantum;
    }

    Market.Purchase purchase(int row, int cell) {
        Outlet cheapest = outlets.get(0);
        for (int i = 1; i < outlets.size(); i++) {
            Outlet outlet = outlets.get(i);
            if (cost(outlet, pace(outlet, row), cell) < cost(cheapest, pace(cheapest, row), cell)) {
                cheapest = outlet;
            }
        }
        double end = trip.time(stop, cell);
        return new Market.Purchase(cheapest, end - pace(cheapest, row) * trip.quantum, end, trip.quantum);
    }

    /** A row's mark and the one before it lie within two quanta below the row's level. */
    private double pace(Outlet outlet, int row) {
        double level = trip.level(stop, row);
        return trip.grain.proves()
                ? outlet.leastSecondsPerKwh(level - 2 * trip.quantum, level)
                : outlet.secondsPerKwh(outlet.stretchAt(level - trip.quantum / 2));
    }

    private double cost(Outlet outlet, double pace, int cell) {
        double seconds = pace * trip.quantum;
        double plugTime = trip.mission.prices.charging() * seconds;
        Bank bank = outlet.bank();
        Tolls tolls = trip.tolls;
        if (!trip.grain.proves()) {
            double end = trip.time(stop, cell);
            double cost = outlet.priceAt(end - seconds / 2) * trip.quantum
                    + tolls.on(outlet, end - seconds, end, trip.quantum)
                    + plugTime;
            return closed(bank, end - seconds, end) ? Double.POSITIVE_INFINITY : cost;
        }
        double from = trip.time(stop, cell - 1);
        double until = trip.time(stop, cell + 1);
        double perKwh = outlet.leastPrice(from, until)
                + (bank.hasGridCap() ? tolls.least(tolls.gridRow(bank), from, until) : 0);
        return closed(bank, from, until)
                ? Double.POSITIVE_INFINITY
                : perKwh * trip.quantum + tolls.least(tolls.plugRow(bank), from, until) * seconds + plugTime;
    }

    private static boolean closed(Bank bank, double from, double until) {
        for (Window closure : bank.closures()) {
            if (closure.from() < from && until < closure.until()) {
                return true;
            }
        }
        return false;
    }
}
