package org.fleetlang.solver.delivery.schedule;

import org.fleetlang.solver.delivery.instance.Battery;
import org.fleetlang.solver.delivery.instance.Outlet;
import org.fleetlang.solver.delivery.instance.Rates;
import org.fleetlang.solver.delivery.instance.Truck;
import org.fleetlang.solver.delivery.instance.Windows;

/**
 * What lies ahead from each position of a tour if the truck drives straight on, and so how a label will fare. Position
 * 0 is the start, then come the stops, then the finish; all figures count from the arrival there.
 */
final class Outlook {
    final int last;
    final int[] node;
    final double[] kwhPerKm;
    final double[] kwh;
    final double[] latest;

    /** The latest start that makes nothing late in typical traffic. */
    final double[] calm;

    /** The least driving time that is left. */
    final double[] driving;

    final double preload;

    private final Truck truck;
    private final double leastKwhPerKm;
    private final double[] cost;
    private final double[] seconds;
    private final double[] typicalSeconds;
    private final double[] earliestEnd;
    private final double[] close;
    private final double[] lateRate;

    Outlook(Truck truck, int[] stops) {
        this.truck = truck;
        last = stops.length + 1;
        node = new int[last + 1];
        kwhPerKm = new double[last];
        kwh = new double[last + 1];
        latest = new double[last + 1];
        calm = new double[last + 1];
        driving = new double[last + 1];
        cost = new double[last + 1];
        seconds = new double[last + 1];
        typicalSeconds = new double[last + 1];
        earliestEnd = new double[last + 1];
        close = new double[last + 1];
        lateRate = new double[last + 1];
        preload = truck.stops.preloadOf(stops);
        double load = truck.start.load() + preload;
        node[0] = truck.start.node();
        node[last] = truck.finish;
        for (int k = 0; k < last; k++) {
            if (k > 0) {
                node[k] = truck.stops.node[stops[k - 1]];
                load += truck.stops.loading[stops[k - 1]];
            }
            kwhPerKm[k] = truck.battery.kwhPerKm(load);
        }
        double least = Double.POSITIVE_INFINITY;
        for (double rate : kwhPerKm) {
            least = Math.min(least, rate);
        }
        leastKwhPerKm = least;
        sumBackward(stops);
    }

    private void sumBackward(int[] stops) {
        Windows windows = truck.windows;
        kwh[last] = truck.battery.reserve();
        latest[last] = truck.shift.latest();
        close[last] = truck.shift.due();
        calm[last] = close[last];
        lateRate[last] = truck.rates.lateFinish();
        for (int k = last - 1; k >= 0; k--) {
            double km = truck.legs.km(node[k], node[k + 1]);
            double drive = truck.legs.seconds(node[k], node[k + 1]);
            kwh[k] = kwh[k + 1] + km * kwhPerKm[k];
            cost[k] = cost[k + 1] + truck.drivingCost(km, drive);
            driving[k] = driving[k + 1] + drive;
            if (k > 0) {
                int stop = stops[k - 1];
                double service = truck.stops.service[stop];
                seconds[k] = seconds[k + 1] + drive + service;
                typicalSeconds[k] = typicalSeconds[k + 1] + truck.slowness * drive + service;
                close[k] = windows.close[stop];
                lateRate[k] = windows.lateRate[stop];
                latest[k] = Math.min(windows.hardClose[stop], latest[k + 1] - drive - service);
                calm[k] = Math.min(close[k], calm[k + 1] - truck.slowness * drive - service);
                double open =
                        windows.earlyRate[stop] >= truck.rates.labor() ? windows.open[stop] : windows.hardOpen[stop];
                earliestEnd[k] = Math.max(earliestEnd[k + 1], open + seconds[k]);
            }
        }
    }

    /** The level that takes a truck from a node on the way to position {@code next} to the finish. */
    double need(int from, int next) {
        return kwh[next] + truck.legs.km(from, node[next]) * kwhPerKm[next - 1];
    }

    int chargesNeeded(double need, double level) {
        double missing = need - level;
        return missing <= Driver.KWH
                ? 0
                : missing <= truck.battery.usable() ? 1 : 1 + (int) (missing / truck.battery.usable());
    }

    /** What a km of detour costs at least, with its time and its energy. */
    double costOfKm() {
        double pace = truck.legs.secondsPerKm();
        return truck.drivingCost(1, pace) + truck.rates.labor() * pace + leastKwhPerKm * truck.stations.cheapestKwh;
    }

    /** Works out how full a label that heads for position {@code next} can get; false if it is too late for that. */
    boolean measure(Label label, int next) {
        double slack = latest[next] - label.time - truck.legs.seconds(label.node, node[next]);
        double need = need(label.node, next);
        measureReach(label, need, slack);
        label.chargesNeeded = chargesNeeded(need, label.top);
        return slack >= -Driver.SECONDS;
    }

    /** Fills in the key and the score of a measured label; false if it cannot beat the cutoff. */
    boolean judge(Label label, int next, double detourKm, double cutoff) {
        double km = truck.legs.km(label.node, node[next]);
        double drive = truck.legs.seconds(label.node, node[next]);
        double detour = detourKm * truck.legs.secondsPerKm();
        double need = kwh[next] + km * kwhPerKm[next - 1] + detourKm * leastKwhPerKm;
        double missing = need > label.level ? need - label.level : 0;
        double charging = missing * truck.stations.secondsPerKwh;
        double end =
                label.time + drive + detour + seconds[next] + (label.source == null ? charging : label.delay(charging));
        if (Double.isInfinite(detourKm) || end > truck.shift.latest() + Driver.SECONDS) {
            return false;
        }
        Rates rates = truck.rates;
        double began = Double.isNaN(label.began) ? label.time : label.began;
        double endLevel = label.level + missing - need + truck.battery.reserve();
        double certain = rates.vehicle()
                + label.cost
                + truck.drivingCost(km + detourKm, drive + detour)
                + cost[next]
                + rates.overnight() * (truck.start.level() - endLevel);
        double bound = certain
                + missing * truck.stations.cheapestKwh
                - truck.gainPerKwh() * (truck.battery.ceiling() - endLevel)
                + labor(label, began, end, next)
                + lateness(label.time + drive, next, seconds);
        if (bound >= cutoff) {
            return false;
        }
        label.detourKm = detourKm;
        label.key = label.cost - rates.labor() * (began + label.savedWaiting());
        label.score =
                certain + guess(label, began, label.time + truck.slowness * drive, truck.slowness * detour, need, next);
        return true;
    }

    private void measureReach(Label label, double need, double slack) {
        label.top = label.level;
        label.freeTop = label.level;
        Outlet source = label.source;
        Battery battery = truck.battery;
        if (source != null && label.sourceLevel < battery.ceiling()) {
            double used = label.sourceLevel - label.level;
            double room = Math.max(0, Math.min(label.room, label.idle + slack));
            label.top = Math.min(battery.ceiling(), source.curve().levelAfter(label.sourceLevel, room)) - used;
            label.freeTop = label.freeRoom >= room
                    ? label.top
                    : Math.min(label.top, source.curve().levelAfter(label.sourceLevel, label.freeRoom) - used);
        }
        if (truck.gainPerKwh() == 0) {
            double useful = Math.max(need, truck.rates.overnight() > 0 ? label.level : 0);
            label.top = Math.min(label.top, useful);
            label.freeTop = Math.min(label.freeTop, useful);
        }
    }

    /** The likely cost of energy, labor and lateness from here. */
    private double guess(Label label, double began, double arrival, double detour, double need, int next) {
        double own = Math.min(label.freeTop, need);
        double ownSeconds = label.secondsToReach(own);
        double elsewhere = Math.max(0, need - Math.max(own, label.level));
        double later = elsewhere * truck.stations.secondsPerKwh;
        double delayed = arrival + label.delay(ownSeconds);
        return label.priceToReach(own)
                + truck.rates.charging() * (ownSeconds + later)
                + elsewhere * truck.stations.typicalPrice
                + labor(label, began, delayed + typicalSeconds[next] + detour + later, next)
                + lateness(delayed + (detour + later) / 2, next, typicalSeconds);
    }

    private double labor(Label label, double began, double end, int next) {
        double waiting = earliestEnd[next] > end ? earliestEnd[next] - end : 0;
        return truck.rates.labor() * (end + waiting - began - Math.min(label.push, label.waited + waiting));
    }

    private double lateness(double arrival, int next, double[] toFinish) {
        if (arrival <= calm[next] || truck.missRate == 0) {
            return 0;
        }
        double paid = 0;
        for (int k = next; k <= last; k++) {
            double late = arrival + toFinish[next] - toFinish[k] - close[k];
            if (late > 0) {
                paid += lateRate[k] * late;
            }
        }
        return paid;
    }
}
