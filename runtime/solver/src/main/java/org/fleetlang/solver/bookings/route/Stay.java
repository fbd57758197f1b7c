package org.fleetlang.solver.bookings.route;

import java.util.List;
import org.fleetlang.solver.bookings.instance.FleetModel;
import org.fleetlang.solver.bookings.instance.Slot;
import org.fleetlang.solver.bookings.instance.Supply;

/**
 * The time between a pickup, or the start of the day, and the next drive: what charging can make of a front.
 *
 * @param slots may reach beyond the stay on either side
 */
record Stay(FleetModel fleet, List<Slot> slots, double from, double until, Mode mode) {
    /** How charges may be made up. */
    enum Mode {
        /** Any amounts, in any slots. */
        PARTIAL,
        /** Nothing or a full battery, in one unbroken charge. */
        FULL,
        /** Nothing or a full battery, in any slots: never worse than {@link #FULL}. */
        FULL_IN_PARTS
    }

    /** The front on leaving at {@code until}, in the middle of a day, where labor is paid anyway. */
    Front pass(Front arrival) {
        if (slots.isEmpty() || until <= from) {
            return arrival;
        }
        if (mode != Mode.PARTIAL && (slots.size() == 1 || slots.get(1).start() >= until)) {
            return FullCharge.within(slots.get(0), from, until, arrival);
        }
        if (mode == Mode.FULL) {
            return FullCharge.apply(this, arrival, arrival.plus(0), (start, end) -> 0);
        }
        Front front = arrival;
        for (int k = 0; k < slots.size() && slots.get(k).start() < until; k++) {
            front = charge(front, slots.get(k), from, until, 0, false);
        }
        return restricted(arrival, front);
    }

    /** The front on leaving at {@code until} at the start of a day: labor runs from the first charge. */
    Front open(Front fresh) {
        double labor = fleet.prices.labor();
        if (labor == 0) {
            return pass(fresh);
        }
        if (mode == Mode.FULL) {
            return FullCharge.apply(this, fresh, fresh.plus(0), (start, end) -> labor * (until - start));
        }
        Front begun = new Front();
        for (int k = 0; k < slots.size() && slots.get(k).start() < until; k++) {
            Slot slot = slots.get(k);
            begun = charge(begun, slot, from, until, 0, false);
            begun.addAll(charge(fresh, slot, from, until, labor, true), labor * Math.max(0, until - slot.end()));
        }
        return restricted(fresh, fresh.plus(0).addAll(begun, 0));
    }

    /**
     * The front on leaving for the finish as soon as charging is done, but not before {@code earliest}. It includes the labor
     * from {@code from} to the finish, and lateness.
     */
    Front close(Front arrival, double earliest, double tripSeconds) {
        double idleCost = endCost(earliest + tripSeconds);
        if (mode == Mode.FULL) {
            return FullCharge.apply(
                    this,
                    arrival,
                    arrival.plus(idleCost),
                    (start, end) -> endCost(Math.max(earliest, end) + tripSeconds));
        }
        Front waiting = new Stay(fleet, slots, from, earliest, Mode.PARTIAL).pass(arrival);
        Front leaving = waiting.plus(idleCost);
        double lateFrom = Math.min(until, Math.max(earliest, fleet.fleet.due() - tripSeconds));
        double[] edges = {earliest, lateFrom, until};
        for (int part = 0; part < 2; part++) {
            double perSecond = fleet.prices.labor() + part * fleet.prices.lateness();
            for (int k = 0; k < slots.size() && slots.get(k).start() < edges[part + 1]; k++) {
                Slot slot = slots.get(k);
                double start = Math.max(edges[part], slot.start());
                if (start < Math.min(slot.end(), edges[part + 1])) {
                    Front charged = charge(waiting, slot, start, edges[part + 1], perSecond, false);
                    leaving.addAll(charged, endCost(start + tripSeconds));
                    waiting = perSecond == 0 ? charged : charge(waiting, slot, start, edges[part + 1], 0, false);
                }
            }
        }
        return restricted(arrival.plus(idleCost), leaving);
    }

    private double endCost(double arrival) {
        return fleet.endCost(from, arrival);
    }

    private static Front charge(Front before, Slot slot, double from, double until, double perSecond, boolean late) {
        double start = Math.max(from, slot.start());
        double end = Math.min(until, slot.end());
        if (end <= start) {
            return before;
        }
        Front after = before.plus(0);
        for (Supply supply : slot.supplies()) {
            new TopUp(supply, start, end, perSecond, late).apply(before, after);
        }
        return after;
    }

    private Front restricted(Front uncharged, Front charged) {
        if (mode == Mode.PARTIAL) {
            return charged;
        }
        Front front = uncharged.plus(0);
        for (int k = 0; k < charged.size(); k++) {
            Segment segment = charged.get(k);
            if (segment.high() >= fleet.high - Supply.SLACK_KWH) {
                front.add(segment.between(segment.high(), segment.high()));
            }
        }
        return front;
    }
}
