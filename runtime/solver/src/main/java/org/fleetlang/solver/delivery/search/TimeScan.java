package org.fleetlang.solver.delivery.search;

import java.util.Objects;
import java.util.SplittableRandom;
import org.fleetlang.solver.delivery.instance.Job;
import org.fleetlang.solver.delivery.instance.Truck;
import org.fleetlang.solver.delivery.instance.Windows;

/** The scan for trucks that also pay for labor or for missed windows. */
final class TimeScan extends Scan {
    private final Stretch carrying = new Stretch();
    private final Stretch whole = new Stretch();

    TimeScan(Candidates candidates, SplittableRandom random) {
        super(candidates, random);
    }

    @Override
    void scanSingle(Job job, Tour tour) {
        TimeTotals times = Objects.requireNonNull(tour.times);
        int last = lastLegWithRoom(job, tour);
        for (int i = firstLegWithRoom(job, tour); i <= last && tour.leave[i] <= first.close; i++) {
            if (isFarOff(tour, times, first, i)) {
                continue;
            }
            carrying.load(times.upTo, i);
            double extra = close(tour, first, tour.node[i], i, tour.leave[i], -tour.legCost[i]);
            if (extra < bound()) {
                offer(job, tour, i, i, extra);
            }
        }
    }

    @Override
    void scanPair(Job job, Tour tour) {
        TimeTotals times = Objects.requireNonNull(tour.times);
        Truck truck = tour.truck;
        double room = truck.payload - job.weight() + Tour.TOLERANCE;
        for (int i = 0; i <= tour.stops.length && tour.leave[i] <= first.close; i++) {
            if (isFarOff(tour, times, first, i)) {
                continue;
            }
            int from = tour.node[i];
            carrying.load(times.upTo, i);
            if (tour.load[i] <= room && close(tour, first, from, i, tour.leave[i], -tour.legCost[i]) < bound()) {
                double in = first.secondsIn[from];
                visit(carrying, truck, in, first.stop);
                double loaded = Math.max(tour.leave[i] + in, first.open) + first.service;
                deliver(job, tour, i, loaded, truck.drivingCost(first.kmIn[from], in) - tour.legCost[i], room);
            }
        }
    }

    private void deliver(Job job, Tour tour, int i, double loaded, double there, double room) {
        Truck truck = tour.truck;
        TimeTotals times = Objects.requireNonNull(tour.times);
        double extra = isFarOff(tour, times, second, i)
                ? Double.POSITIVE_INFINITY
                : close(tour, second, first.node, i, loaded, there);
        if (extra < bound()) {
            offer(job, tour, i, i, extra);
        }
        double drive = first.secondsOut[tour.node[i + 1]];
        double pickupExtra = there + truck.drivingCost(first.kmOut[tour.node[i + 1]], drive);
        double leave = loaded;
        for (int j = i + 1; j <= tour.stops.length && tour.load[j] <= room && leave <= second.close; j++) {
            int stop = tour.stops[j - 1];
            visit(carrying, truck, drive, stop);
            leave = Math.max(leave + drive + truck.stops.service[stop], tour.leave[j]);
            extra = isFarOff(tour, times, second, j)
                    ? Double.POSITIVE_INFINITY
                    : close(tour, second, tour.node[j], j, leave, pickupExtra - tour.legCost[j]);
            if (extra < bound()) {
                offer(job, tour, i, j, extra);
            }
            drive = tour.legSeconds[j];
        }
    }

    /** Whether the windows alone, with no driving at all, make this leg too dear for a stop. */
    private boolean isFarOff(Tour tour, TimeTotals times, End end, int leg) {
        double late = times.endAt(leg) - end.softClose;
        double early = end.softOpen + end.service - times.latestAt(leg + 1);
        double warp = (late > early ? late : early) - times.warp;
        return warp > 0 && warp * tour.truck.missRate >= bound();
    }

    /** The extra cost of going on from {@link #carrying} through {@code end} and back to the tour after {@code leg}. */
    private double close(Tour tour, End end, int from, int leg, double leave, double extraSoFar) {
        Truck truck = tour.truck;
        TimeTotals times = Objects.requireNonNull(tour.times);
        int to = tour.node[leg + 1];
        double in = end.secondsIn[from];
        double out = end.secondsOut[to];
        double start = leave + in > end.open ? leave + in : end.open;
        if (start > end.close || start + end.service + out > tour.latest[leg + 1]) {
            return Double.POSITIVE_INFINITY;
        }
        whole.set(carrying).append(truck.slowness * in, end.service, 0, end.softOpen, end.softClose);
        whole.append(truck.slowness * out, times.from, leg + 1);
        return extraSoFar
                + truck.drivingCost(end.kmIn[from] + end.kmOut[to], in + out)
                + TimeTotals.price(truck, whole)
                - times.cost;
    }

    private static void visit(Stretch stretch, Truck truck, double drive, int stop) {
        Windows windows = truck.windows;
        stretch.append(truck.slowness * drive, truck.stops.service[stop], 0, windows.open[stop], windows.close[stop]);
    }
}
