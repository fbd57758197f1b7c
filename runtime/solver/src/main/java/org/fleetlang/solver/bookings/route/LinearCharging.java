package org.fleetlang.solver.bookings.route;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fleetlang.solver.bookings.instance.Crew;
import org.fleetlang.solver.bookings.instance.FleetModel;
import org.fleetlang.solver.bookings.instance.Instance;
import org.fleetlang.solver.bookings.instance.Prices;
import org.fleetlang.solver.bookings.instance.Roads;
import org.fleetlang.solver.bookings.instance.Slot;
import org.fleetlang.solver.bookings.instance.Supply;

/**
 * A fast way to the ideal cost of a route where power does not depend on the level. It remembers what could have been charged
 * at the stops so far, and buys the cheapest of that only when a drive needs it.
 */
final class LinearCharging {
    private final Instance instance;
    /** What is still on offer, cheapest first. */
    private double[] unitCosts = new double[16];

    private double[] amounts = new double[16];
    private int offers;
    private double level;
    private double cost;

    LinearCharging(Instance instance) {
        this.instance = instance;
    }

    /** Waiting for a later slot at either end of the day would cost labor, which a price per kWh cannot express. */
    static boolean suits(Instance instance, FleetModel fleet) {
        boolean waitingIsFree = fleet.prices.labor() == 0 && fleet.prices.lateness() == 0;
        return fleet.supplies().allMatch(supply -> supply.pace.length == 1)
                && (waitingIsFree
                        || (IntStream.range(0, instance.size)
                                        .allMatch(booking ->
                                                isUnbroken(fleet.idealSlots(booking), instance.time[booking], fleet))
                                && fleet.crews.stream()
                                        .allMatch(crew -> isUnbroken(crew.idealSlots, crew.ready, fleet))));
    }

    private static boolean isUnbroken(List<Slot> slots, double from, FleetModel fleet) {
        return slots.isEmpty() || (slots.get(0).start() <= from && slots.get(0).end() >= fleet.lastArrival);
    }

    double cost(Crew crew, int[] route) {
        FleetModel fleet = crew.fleet;
        Prices prices = fleet.prices;
        int last = route[route.length - 1];
        Roads.Ideal out = crew.outward(route[0]);
        Roads.Ideal home = fleet.homeward(last);
        if (out == null || home == null) {
            return Double.POSITIVE_INFINITY;
        }
        offers = 0;
        level = crew.level;
        cost = crew.fixedCost()
                + crew.laborUntil(route[0], out)
                + prices.labor() * (instance.time[last] - instance.time[route[0]]);
        offer(fleet, crew.idealSlots, crew.ready, out.leave(), crew.begun() ? 0 : prices.labor());
        drive(fleet, out.km(), out.seconds(), fleet.low);
        for (int k = 1; k < route.length && cost < Double.POSITIVE_INFINITY; k++) {
            int from = route[k - 1];
            if (!fleet.arcs.joins(from, route[k])) {
                return Double.POSITIVE_INFINITY;
            }
            offer(fleet, fleet.idealSlots(from), instance.time[from], fleet.arcs.leave(from, route[k]), 0);
            drive(fleet, fleet.arcs.km(from, route[k]), fleet.arcs.seconds(from, route[k]), fleet.low);
        }
        return finish(fleet, last, home);
    }

    private double finish(FleetModel fleet, int last, Roads.Ideal home) {
        Prices prices = fleet.prices;
        double ready = instance.time[last];
        double lateFrom = Math.min(home.leave(), Math.max(ready, fleet.fleet.due() - home.seconds()));
        offer(fleet, fleet.idealSlots(last), ready, lateFrom, prices.labor());
        offer(fleet, fleet.idealSlots(last), lateFrom, home.leave(), prices.labor() + prices.lateness());
        drive(fleet, home.km(), home.seconds(), fleet.reserve);
        for (int k = 0; k < offers && unitCosts[k] < prices.overnight(); k++) {
            cost += (unitCosts[k] - prices.overnight()) * amounts[k];
        }
        return cost + fleet.endCost(ready, ready + home.seconds()) - prices.overnight() * level;
    }

    private void offer(FleetModel fleet, List<Slot> slots, double from, double until, double perSecond) {
        for (int k = 0; k < slots.size() && slots.get(k).start() < until && from < until; k++) {
            Slot slot = slots.get(k);
            Supply supply = slot.supplies().get(0);
            double seconds = Math.min(until, slot.end()) - Math.max(from, slot.start());
            if (seconds > 0) {
                insert(supply.unitCost[0] + perSecond * supply.pace[0], Math.min(fleet.high, seconds / supply.pace[0]));
                trim(fleet.high - level);
            }
        }
    }

    private void insert(double unitCost, double amount) {
        int at = 0;
        while (at < offers && unitCosts[at] < unitCost) {
            at++;
        }
        if (at < offers && unitCosts[at] == unitCost) {
            amounts[at] += amount;
            return;
        }
        if (offers == amounts.length) {
            unitCosts = Arrays.copyOf(unitCosts, 2 * offers);
            amounts = Arrays.copyOf(amounts, 2 * offers);
        }
        for (int k = offers++; k > at; k--) {
            unitCosts[k] = unitCosts[k - 1];
            amounts[k] = amounts[k - 1];
        }
        unitCosts[at] = unitCost;
        amounts[at] = amount;
    }

    /** Forgets the dearest of what would not fit in the battery. */
    private void trim(double room) {
        double left = room;
        for (int k = 0; k < offers; k++) {
            if (amounts[k] >= left) {
                amounts[k] = Math.max(0, left);
                offers = k + 1;
            }
            left -= amounts[k];
        }
    }

    private void drive(FleetModel fleet, double km, double seconds, double floor) {
        cost += fleet.prices.drive(km, seconds);
        level -= km * fleet.kwhPerKm;
        int spent = 0;
        while (level < floor && spent < offers) {
            double bought = Math.min(amounts[spent], floor - level);
            cost += bought * unitCosts[spent];
            level = bought < amounts[spent] ? floor : level + bought;
            amounts[spent] -= bought;
            spent += amounts[spent] > 0 ? 0 : 1;
        }
        offers -= spent;
        for (int k = 0; k < offers && spent > 0; k++) {
            unitCosts[k] = unitCosts[k + spent];
            amounts[k] = amounts[k + spent];
        }
        if (level < floor - Supply.SLACK_KWH) {
            cost = Double.POSITIVE_INFINITY;
        }
    }
}
