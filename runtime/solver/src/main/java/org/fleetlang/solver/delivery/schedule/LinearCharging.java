package org.fleetlang.solver.delivery.schedule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.fleetlang.solver.delivery.instance.Battery;
import org.fleetlang.solver.delivery.instance.Legs;
import org.fleetlang.solver.delivery.instance.Site;
import org.fleetlang.solver.delivery.instance.Stops;
import org.fleetlang.solver.delivery.instance.Truck;

/**
 * Places the stations of a truck that {@linkplain Truck#chargesLinearly charges linearly}: one power and one price
 * everywhere, free plugs and hard windows. Amounts then need no branching (Desaulniers et al., 2016).
 *
 * <p>A label has a cost, the earliest time, a <em>debt</em> and a <em>reach</em>. The debt is the clock less the time it
 * would take to charge what is in the battery; the reach is that time for the most the battery could hold by now.
 */
final class LinearCharging {
    private static final double EPSILON = 1e-7;
    private static final int NO_SITE = -1;

    private final Truck truck;
    private final Battery battery;
    private final Legs legs;

    /** Seconds of charging per kWh, and for a whole battery. */
    private final double pace;

    private final double fill;

    private double[] cost = new double[256];
    private double[] time = new double[256];
    private double[] debt = new double[256];
    private double[] reach = new double[256];
    private int[] parent = new int[256];
    private int[] site = new int[256];
    private int size;

    // By position: what is left from the arrival there, and the latest time and debt that leave the rest possible.
    private int[] node = {};
    private double[] kwhPerKm = {};
    private double[] costLeft = {};
    private double[] reachNeeded = {};
    private double[] latest = {};
    private double[] mostDebt = {};
    private double[] open = {};
    private double[] service = {};
    private int last;
    private double limit;
    private int winner;

    LinearCharging(Truck truck) {
        this.truck = truck;
        battery = truck.battery;
        legs = truck.legs;
        pace = truck.stations.secondsPerKwh;
        fill = pace * battery.usable();
    }

    /** The cost of the best day, or infinity if none is below the cutoff. */
    double cost(int[] stops, double cutoff, Effort effort) {
        double spare = truck.start.level() - battery.floor();
        prepare(stops);
        // Every kWh is priced as if it were bought on the way; those in the battery at the start are credited here.
        double kwh = (reachNeeded[0] / pace) - (battery.reserve() - battery.floor());
        double base = truck.rates.vehicle() + truck.energyCost(kwh) - kwh * truck.stations.cheapestKwh;
        limit = cutoff - base;
        size = 0;
        append(0, truck.start.time(), truck.start.time() - pace * spare, pace * spare, -1, NO_SITE);
        int first = 0;
        for (int k = 0; k < last && first < size; k++) {
            int end = size;
            visitStations(first, end, k, effort);
            int arrivals = size;
            for (int label = first; label < arrivals; label++) {
                arrive(label, site[label] == NO_SITE ? node[k] : site[label], k + 1, arrivals);
            }
            first = arrivals;
        }
        winner = -1;
        for (int label = first; label < size; label++) {
            winner = winner < 0 || cost[label] < cost[winner] ? label : winner;
        }
        return winner < 0 ? Double.POSITIVE_INFINITY : base + cost[winner];
    }

    private void prepare(int[] stops) {
        last = stops.length + 1;
        if (node.length <= last) {
            int length = 2 * last;
            node = new int[length];
            kwhPerKm = new double[length];
            costLeft = new double[length];
            reachNeeded = new double[length];
            latest = new double[length];
            mostDebt = new double[length];
            open = new double[length];
            service = new double[length];
        }
        double load = truck.start.load() + truck.stops.preloadOf(stops);
        node[0] = truck.start.node();
        kwhPerKm[0] = battery.kwhPerKm(load);
        for (int k = 1; k < last; k++) {
            int stop = stops[k - 1];
            load += truck.stops.loading[stop];
            node[k] = truck.stops.node[stop];
            kwhPerKm[k] = battery.kwhPerKm(load);
            open[k] = truck.windows.hardOpen[stop];
            service[k] = truck.stops.service[stop];
        }
        node[last] = truck.finish;
        open[last] = 0;
        service[last] = 0;
        sumBackward(stops);
    }

    private void sumBackward(int[] stops) {
        costLeft[last] = 0;
        reachNeeded[last] = pace * (battery.reserve() - battery.floor());
        latest[last] = truck.shift.latest() + EPSILON;
        mostDebt[last] = latest[last] - reachNeeded[last];
        for (int k = last - 1; k >= 0; k--) {
            double km = legs.km(node[k], node[k + 1]);
            double seconds = legs.seconds(node[k], node[k + 1]);
            double drain = pace * km * kwhPerKm[k];
            costLeft[k] = costLeft[k + 1] + legCost(km, seconds, k);
            reachNeeded[k] = reachNeeded[k + 1] + drain;
            double owed = mostDebt[k + 1] - seconds - service[k] - drain;
            double close = k == 0 ? Double.POSITIVE_INFINITY : truck.windows.hardClose[stops[k - 1]] + EPSILON;
            latest[k] = min(min(latest[k + 1] - seconds - service[k], owed + fill), close);
            mostDebt[k] = min(owed, latest[k]);
        }
    }

    private double legCost(double km, double seconds, int leg) {
        return truck.drivingCost(km, seconds) + km * kwhPerKm[leg] * truck.stations.cheapestKwh;
    }

    private void visitStations(int first, int end, int leg, Effort effort) {
        boolean wanted = false;
        for (int label = first; label < end; label++) {
            wanted |= reach[label] < reachNeeded[leg] - EPSILON;
        }
        if (!wanted) {
            return;
        }
        double ranges = (reachNeeded[leg] - reachNeeded[leg + 1]) / fill;
        boolean wide = ranges > 1 || !effort.frugal();
        Site[] sites = wide
                ? truck.stations.around(node[leg], node[leg + 1])
                : truck.stations.between(node[leg], node[leg + 1]);
        int rounds = (effort.frugal() ? 1 : Math.max(2, effort.chargesPerLeg)) + (int) (2.5 * ranges);
        int from = first;
        int until = end;
        for (int round = 0; round < rounds && from < until; round++) {
            for (Site station : sites) {
                if (leg + 1 < last || station.node != truck.finish) {
                    visit(station.node, from, until, leg, end);
                }
            }
            from = until;
            until = size;
        }
    }

    /** Takes labels {@code from} to {@code until} to a station. Those from {@code rivals} on have charged on this leg. */
    private void visit(int station, int from, int until, int leg, int rivals) {
        double kmOn = legs.km(station, node[leg + 1]);
        double secondsOn = legs.seconds(station, node[leg + 1]);
        double mostCost = limit - costLeft[leg + 1] - legCost(kmOn, secondsOn, leg);
        double latestHere = latest[leg + 1] - secondsOn;
        double mostDebtHere = mostDebt[leg + 1] - secondsOn - pace * kmOn * kwhPerKm[leg];
        int origin = NO_SITE;
        double seconds = 0;
        double drain = 0;
        double paid = 0;
        int mine = size;
        for (int label = from; label < until; label++) {
            int at = site[label] == NO_SITE ? node[leg] : site[label];
            if (at != origin) {
                origin = at;
                double km = legs.km(at, station);
                seconds = legs.seconds(at, station);
                drain = pace * km * kwhPerKm[leg];
                paid = legCost(km, seconds, leg);
            }
            double owed = debt[label] + seconds + drain;
            double ready = battery.fillsUp() ? owed + fill : max(time[label] + seconds, owed);
            if (reach[label] >= drain - EPSILON
                    && cost[label] + paid < mostCost
                    && owed <= mostDebtHere
                    && ready <= latestHere
                    && (from < rivals || !isKnown(station, rivals, mine, cost[label] + paid, ready, owed))) {
                add(mine, cost[label] + paid, ready, owed, fill, label, station);
            }
        }
    }

    private boolean isKnown(int station, int from, int until, double newCost, double newTime, double newDebt) {
        for (int label = from; label < until; label++) {
            if (site[label] == station && cost[label] <= newCost && time[label] <= newTime && debt[label] <= newDebt) {
                return true;
            }
        }
        return false;
    }

    private void arrive(int label, int from, int position, int rivals) {
        double km = legs.km(from, node[position]);
        double seconds = legs.seconds(from, node[position]);
        double drain = pace * km * kwhPerKm[position - 1];
        double left = reach[label] - drain;
        double paid = cost[label] + legCost(km, seconds, position - 1);
        double owed = debt[label] + seconds + drain;
        double start = max(max(time[label] + seconds, owed), open[position]);
        owed = max(owed, start - left);
        // A longer charge at the last station would make this stop later.
        left = min(left, latest[position] - owed);
        double least = position == last ? reachNeeded[last] : 0;
        if (left < least - EPSILON || start > latest[position] || owed > mostDebt[position]) {
            return;
        }
        if (paid + costLeft[position] < limit) {
            double useful = min(left, reachNeeded[position]);
            add(
                    rivals,
                    paid,
                    start + service[position],
                    max(owed, start - useful) + service[position],
                    useful,
                    label,
                    NO_SITE);
        }
    }

    /** Adds a label unless one from {@code rivals} on dominates it, and drops those that it dominates. */
    private void add(int rivals, double newCost, double newTime, double newDebt, double newReach, int from, int at) {
        for (int label = rivals; label < size; label++) {
            if (cost[label] <= newCost + EPSILON
                    && reach[label] >= newReach - EPSILON
                    && time[label] <= newTime + EPSILON
                    && debt[label] <= newDebt + EPSILON) {
                return;
            }
            if (newCost <= cost[label]
                    && newReach >= reach[label]
                    && newTime <= time[label]
                    && newDebt <= debt[label]) {
                size--;
                set(label, cost[size], time[size], debt[size], reach[size], parent[size], site[size]);
                label--;
            }
        }
        append(newCost, newTime, newDebt, newReach, from, at);
    }

    private void append(double newCost, double newTime, double newDebt, double newReach, int from, int at) {
        if (size == cost.length) {
            cost = Arrays.copyOf(cost, 2 * size);
            time = Arrays.copyOf(time, 2 * size);
            debt = Arrays.copyOf(debt, 2 * size);
            reach = Arrays.copyOf(reach, 2 * size);
            parent = Arrays.copyOf(parent, 2 * size);
            site = Arrays.copyOf(site, 2 * size);
        }
        set(size++, newCost, newTime, newDebt, newReach, from, at);
    }

    private void set(int label, double newCost, double newTime, double newDebt, double newReach, int from, int at) {
        cost[label] = newCost;
        time[label] = newTime;
        debt[label] = newDebt;
        reach[label] = newReach;
        parent[label] = from;
        site[label] = at;
    }

    /** The steps of the day that {@link #cost} has just found. */
    Step[] steps(int[] stops) {
        List<Step> steps = new ArrayList<>();
        int position = last;
        for (int label = winner; parent[label] >= 0; label = parent[label]) {
            if (site[label] != NO_SITE) {
                steps.add(Step.charge(truck.stations.outlets(truck.stations.at(site[label]))[0], 0));
            } else {
                steps.add(
                        Step.serve(node[position], position == last ? Stops.NONE : stops[position - 1], Step.AT_ONCE));
                position--;
            }
        }
        Collections.reverse(steps);
        return LinearAmounts.decide(truck, steps.toArray(Schedule.NO_STEPS));
    }

    private static double max(double a, double b) {
        return a > b ? a : b;
    }

    private static double min(double a, double b) {
        return a < b ? a : b;
    }
}
