package org.fleetlang.solver.delivery.search;

import java.util.Arrays;
import org.fleetlang.solver.delivery.instance.Job;
import org.fleetlang.solver.delivery.instance.Legs;
import org.fleetlang.solver.delivery.instance.Stops;
import org.fleetlang.solver.delivery.instance.Truck;
import org.fleetlang.solver.delivery.instance.Windows;
import org.fleetlang.solver.delivery.schedule.Schedule;
import org.jspecify.annotations.Nullable;

/**
 * One truck's stops, with the running totals that let an insertion be judged in constant time. Immutable.
 *
 * <p>Position 0 is the start, {@code 1..n} are the stops and {@code n + 1} is the finish; leg {@code k} leads from
 * position {@code k} to the next. The totals leave out stations and assume the fastest traffic, so they reject only
 * what is impossible. For a {@linkplain Truck#isPlain plain} truck they are exact.
 */
public final class Tour {
    static final double TOLERANCE = 1e-6;

    public final Truck truck;
    public final int[] stops;

    /** The day in detail, or null where the totals say everything. */
    public final @Nullable Schedule schedule;

    /** The true cost, without revenue. */
    public final double cost;

    /** The cost as the insertion scan sees it. */
    final double estimate;

    final int[] node;

    /** The earliest departure from each position. */
    final double[] leave;

    /** The latest arrival at each position. */
    final double[] latest;

    /** The weight aboard on each leg. */
    final double[] load;

    final double[] legCost;
    final double[] legSeconds;
    final double peakLoad;
    public final boolean feasible;
    final @Nullable EnergyTotals energy;
    final @Nullable TimeTotals times;

    public Tour(Truck truck, int[] stops, @Nullable Schedule schedule) {
        this.truck = truck;
        this.stops = stops;
        this.schedule = schedule;
        int n = stops.length;
        node = new int[n + 2];
        leave = new double[n + 2];
        latest = new double[n + 2];
        load = new double[n + 1];
        legCost = new double[n + 1];
        legSeconds = new double[n + 1];
        peakLoad = placeStops();
        double driving = measureLegs();
        feasible = propagateTimes() && peakLoad <= truck.payload + TOLERANCE;
        energy = truck.battery.limits() ? new EnergyTotals(truck, stops, node, load, legSeconds) : null;
        times = truck.paysForTime() ? new TimeTotals(truck, stops, legSeconds) : null;
        estimate =
                truck.rates.vehicle() + driving + (energy == null ? 0 : energy.cost) + (times == null ? 0 : times.cost);
        cost = isIdle() ? 0 : schedule == null ? estimate : schedule.cost();
    }

    /** The same tour with its day worked out. */
    public Tour with(Schedule day) {
        return new Tour(this, day);
    }

    private Tour(Tour other, Schedule day) {
        truck = other.truck;
        stops = other.stops;
        schedule = day;
        cost = day.cost();
        estimate = other.estimate;
        node = other.node;
        leave = other.leave;
        latest = other.latest;
        load = other.load;
        legCost = other.legCost;
        legSeconds = other.legSeconds;
        peakLoad = other.peakLoad;
        feasible = other.feasible;
        energy = other.energy;
        times = other.times;
    }

    /** Whether the truck stays at home. */
    public boolean isIdle() {
        return stops.length == 0 && !truck.start.underway();
    }

    /** These stops with a job's first stop on leg {@code i} and its second, if it has one, on leg {@code j}. */
    int[] stopsWith(Job job, int i, int j) {
        int added = job.paired() ? 2 : 1;
        int[] longer = new int[stops.length + added];
        System.arraycopy(stops, 0, longer, 0, i);
        longer[i] = job.first();
        System.arraycopy(stops, i, longer, i + 1, j - i);
        if (job.paired()) {
            longer[j + 1] = job.second();
        }
        System.arraycopy(stops, j, longer, j + added, stops.length - j);
        return longer;
    }

    static int[] without(int[] stops, int job) {
        return Arrays.stream(stops).filter(stop -> Stops.jobOf(stop) != job).toArray();
    }

    private double placeStops() {
        Stops all = truck.stops;
        double aboard = truck.start.load() + all.preloadOf(stops);
        node[0] = truck.start.node();
        node[stops.length + 1] = truck.finish;
        load[0] = aboard;
        double peak = aboard;
        for (int k = 1; k <= stops.length; k++) {
            node[k] = all.node[stops[k - 1]];
            aboard += all.loading[stops[k - 1]];
            load[k] = aboard;
            if (aboard > peak) {
                peak = aboard;
            }
        }
        return peak;
    }

    private double measureLegs() {
        Legs legs = truck.legs;
        double total = 0;
        for (int k = 0; k <= stops.length; k++) {
            legSeconds[k] = legs.seconds(node[k], node[k + 1]);
            legCost[k] = truck.drivingCost(legs.km(node[k], node[k + 1]), legSeconds[k]);
            total += legCost[k];
        }
        return total;
    }

    private boolean propagateTimes() {
        Windows windows = truck.windows;
        double[] service = truck.stops.service;
        int n = stops.length;
        latest[n + 1] = truck.shift.latest() + TOLERANCE;
        for (int k = n; k >= 1; k--) {
            int stop = stops[k - 1];
            double start = latest[k + 1] - legSeconds[k] - service[stop];
            double close = windows.hardClose[stop] + TOLERANCE;
            latest[k] = start < close ? start : close;
        }
        boolean onTime = true;
        leave[0] = truck.start.time();
        for (int k = 1; k <= n; k++) {
            int stop = stops[k - 1];
            double arrival = leave[k - 1] + legSeconds[k - 1];
            double start = arrival > windows.hardOpen[stop] ? arrival : windows.hardOpen[stop];
            onTime &= start <= latest[k] + TOLERANCE;
            leave[k] = start + service[stop];
        }
        leave[n + 1] = leave[n] + legSeconds[n];
        return onTime && leave[n + 1] <= latest[n + 1] + TOLERANCE && Double.isFinite(leave[n + 1]);
    }
}
