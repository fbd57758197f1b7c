package org.fleetlang.solver.delivery.search;

import org.fleetlang.solver.delivery.instance.Battery;
import org.fleetlang.solver.delivery.instance.Job;
import org.fleetlang.solver.delivery.instance.Truck;

/**
 * A tour's energy, as if the truck could charge anywhere at the best power there is.
 *
 * <p>Time and energy then merge into one resource, the <em>debt</em>: the clock, less the time it would take to charge
 * what is in the battery. Charging leaves the debt as it is, and no truck can be anywhere before its debt.
 */
final class EnergyTotals {
    /** What the energy that must be bought on the way costs at least. */
    final double cost;

    private final Truck truck;
    private final double total;
    private final double[] legKwh;
    private final double[] leave;
    private final double[] debt;
    private final double[] latest;
    private final double[] mostDebt;

    EnergyTotals(Truck truck, int[] stops, int[] node, double[] load, double[] legSeconds) {
        this.truck = truck;
        int n = stops.length;
        legKwh = new double[n + 1];
        leave = new double[n + 1];
        debt = new double[n + 1];
        latest = new double[n + 2];
        mostDebt = new double[n + 2];
        double sum = 0;
        for (int k = 0; k <= n; k++) {
            legKwh[k] = truck.legs.km(node[k], node[k + 1]) * truck.battery.kwhPerKm(load[k]);
            sum += legKwh[k];
        }
        total = sum;
        cost = truck.energyCost(total);
        forward(stops, legSeconds);
        backward(stops, legSeconds);
    }

    private void forward(int[] stops, double[] legSeconds) {
        double pace = truck.stations.secondsPerKwh;
        double fill = pace * truck.battery.usable();
        leave[0] = truck.start.time();
        debt[0] = leave[0] - pace * (truck.start.level() - truck.battery.floor());
        for (int k = 1; k <= stops.length; k++) {
            int stop = stops[k - 1];
            double owed = debt[k - 1] + legSeconds[k - 1] + pace * legKwh[k - 1];
            double start = max(max(leave[k - 1] + legSeconds[k - 1], owed), truck.windows.hardOpen[stop]);
            leave[k] = start + truck.stops.service[stop];
            debt[k] = max(owed, start - fill) + truck.stops.service[stop];
        }
    }

    private void backward(int[] stops, double[] legSeconds) {
        double pace = truck.stations.secondsPerKwh;
        double fill = pace * truck.battery.usable();
        int n = stops.length;
        latest[n + 1] = truck.shift.latest() + Tour.TOLERANCE;
        mostDebt[n + 1] = latest[n + 1] - pace * (truck.battery.reserve() - truck.battery.floor());
        for (int k = n; k >= 1; k--) {
            int stop = stops[k - 1];
            double onward = legSeconds[k] + truck.stops.service[stop];
            double owed = mostDebt[k + 1] - onward - pace * legKwh[k];
            latest[k] = min(min(latest[k + 1] - onward, owed + fill), truck.windows.hardClose[stop] + Tour.TOLERANCE);
            mostDebt[k] = min(owed, latest[k]);
        }
    }

    /**
     * What the energy costs more with the job's first stop on leg {@code i} and its second on leg {@code j}, or
     * infinity if that leaves no time to charge.
     */
    double extraCost(Tour tour, Job job, int i, int j) {
        Battery battery = truck.battery;
        double pace = truck.stations.secondsPerKwh;
        double fill = pace * battery.usable();
        double time = leave[i];
        double owed = debt[i];
        double kwh = total;
        double aboard = tour.load[i] + truck.stops.preload[job.first()];
        int from = tour.node[i];
        int last = job.paired() ? j + 1 : i;
        for (int k = i; k <= last; k++) {
            int stop = k == i ? job.first() : k == last ? job.second() : tour.stops[k - 1];
            int to = truck.stops.node[stop];
            double seconds = truck.legs.seconds(from, to);
            double used = truck.legs.km(from, to) * battery.kwhPerKm(aboard);
            kwh += used - (k <= j ? legKwh[k] : 0);
            owed += seconds + pace * used;
            time = max(max(time + seconds, owed), truck.windows.hardOpen[stop]);
            if (time > truck.windows.hardClose[stop] + Tour.TOLERANCE) {
                return Double.POSITIVE_INFINITY;
            }
            owed = max(owed, time - fill) + truck.stops.service[stop];
            time += truck.stops.service[stop];
            aboard += truck.stops.loading[stop];
            from = to;
        }
        double seconds = truck.legs.seconds(from, tour.node[j + 1]);
        double used = truck.legs.km(from, tour.node[j + 1]) * battery.kwhPerKm(aboard);
        boolean late = time + seconds > latest[j + 1] || owed + seconds + pace * used > mostDebt[j + 1];
        if (late || kwh + used > truck.mostEnergy()) {
            return Double.POSITIVE_INFINITY;
        }
        return truck.energyCost(kwh + used) - cost;
    }

    // Math.max and Math.min pay for an order on NaN and signed zeros that these loops do not need.
    private static double max(double a, double b) {
        return a > b ? a : b;
    }

    private static double min(double a, double b) {
        return a < b ? a : b;
    }
}
