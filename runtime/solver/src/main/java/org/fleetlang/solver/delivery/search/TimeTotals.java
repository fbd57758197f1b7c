package org.fleetlang.solver.delivery.search;

import org.fleetlang.solver.delivery.instance.Truck;
import org.fleetlang.solver.delivery.instance.Windows;

/** A tour's labor and missed windows in typical traffic, as a {@link Stretch} up to and from each position. */
final class TimeTotals {
    final double[] upTo;
    final double[] from;
    final double cost;

    /** The warp of the whole tour. */
    final double warp;

    TimeTotals(Truck truck, int[] stops, double[] legSeconds) {
        int n = stops.length;
        Windows windows = truck.windows;
        double[] service = truck.stops.service;
        upTo = new double[4 * (n + 1)];
        from = new double[4 * (n + 2)];
        Stretch stretch = new Stretch().set(0, 0, truck.start.time(), truck.latestStart());
        stretch.store(upTo, 0);
        for (int k = 1; k <= n; k++) {
            int stop = stops[k - 1];
            stretch.append(
                            truck.slowness * legSeconds[k - 1],
                            service[stop],
                            0,
                            windows.open[stop],
                            windows.close[stop])
                    .store(upTo, k);
        }
        stretch.set(0, 0, 0, truck.shift.due()).store(from, n + 1);
        for (int k = n; k >= 1; k--) {
            int stop = stops[k - 1];
            stretch.set(service[stop], 0, windows.open[stop], windows.close[stop])
                    .append(truck.slowness * legSeconds[k], from, k + 1)
                    .store(from, k);
        }
        cost = price(truck, stretch.load(upTo, 0).append(truck.slowness * legSeconds[0], from, 1));
        warp = stretch.warp;
    }

    /** The earliest end of the service at a position. */
    double endAt(int position) {
        return upTo[4 * position + 2] + upTo[4 * position] - upTo[4 * position + 1];
    }

    /** The latest start at a position that adds no warp. */
    double latestAt(int position) {
        return from[4 * position + 3];
    }

    static double price(Truck truck, Stretch day) {
        return truck.rates.labor() * day.duration + truck.missRate * day.warp;
    }
}
