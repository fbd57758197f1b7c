package org.fleetlang.solver.bookings.route;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.fleetlang.model.physics.Charging;
import org.fleetlang.solver.bookings.instance.Instance;
import org.fleetlang.solver.bookings.instance.Prices;
import org.fleetlang.solver.bookings.instance.Slot;
import org.fleetlang.solver.bookings.instance.Supply;
import org.jspecify.annotations.Nullable;

/** Charging under {@code recharge full}: one unbroken charge to the top, at the best time. Fronts then hold single levels. */
final class FullCharge {
    private FullCharge() {}

    /** The quick case of one slot, in which it does not matter when the charge starts. */
    static Front within(Slot slot, double from, double until, Front before) {
        double start = Math.max(from, slot.start());
        double end = Math.min(until, slot.end());
        Front after = before.plus(0);
        for (Supply supply : slot.supplies()) {
            TopUp topUp = new TopUp(supply, start, end, 0, false);
            for (int k = 0; k < before.size() && start < end; k++) {
                Segment source = before.get(k);
                if (supply.reach(source.high(), end - start) >= supply.high() - Supply.SLACK_KWH) {
                    double cost = source.costAt(source.high()) + supply.cost(source.high(), supply.high(), 0);
                    after.add(new Segment(supply.high(), supply.high(), cost, 0, source, source.high(), 0, topUp));
                }
            }
        }
        return after;
    }

    /** Adds the full charges to {@code after}, each with the cost of its start and end time, and returns it. */
    static Front apply(Stay stay, Front before, Front after, DoubleBinaryOperator timeCost) {
        for (int k = 0; k < before.size(); k++) {
            Segment source = before.get(k);
            for (Slot slot : stay.slots()) {
                if (source.high() >= stay.fleet().high - Supply.SLACK_KWH || slot.start() >= stay.until()) {
                    break;
                }
                for (Supply supply : slot.supplies()) {
                    double seconds = supply.charging
                            .upTo(source.high(), supply.high(), slot.start())
                            .seconds();
                    // The cost is linear in the start until one end of the charge meets the edge of a slot.
                    double lastStart = Math.min(slot.end(), stay.until()) - seconds;
                    after.add(charge(stay, source, supply, Math.max(stay.from(), slot.start()), timeCost));
                    after.add(charge(stay, source, supply, lastStart, timeCost));
                }
            }
        }
        return after;
    }

    private static @Nullable Segment charge(
            Stay stay, Segment source, Supply supply, double start, DoubleBinaryOperator timeCost) {
        if (start < stay.from() || !Double.isFinite(start)) {
            return null;
        }
        Charging.Session session = supply.charging.upTo(source.high(), supply.high(), start);
        double end = start + session.seconds();
        if (end > stay.until() + Instance.SLACK_SECONDS || !isFree(stay.slots(), supply.charging, start, end)) {
            return null;
        }
        Prices prices = stay.fleet().prices;
        double cost = source.costAt(source.high())
                + prices.energyWeight() * session.cost()
                + prices.charging() * session.seconds()
                + timeCost.applyAsDouble(start, end);
        return new Segment(
                supply.high(),
                supply.high(),
                cost,
                0,
                source,
                source.high(),
                0,
                new TopUp(supply, start, end, 0, false));
    }

    private static boolean isFree(List<Slot> slots, Charging charging, double start, double end) {
        double freeUntil = start;
        for (Slot slot : slots) {
            if (slot.start() <= freeUntil + Instance.SLACK_SECONDS
                    && slot.supplies().stream()
                            .anyMatch(supply -> supply.charging.charger().equals(charging.charger())
                                    && supply.charging.capKw() >= charging.capKw())) {
                freeUntil = Math.max(freeUntil, slot.end());
            }
        }
        return freeUntil >= end - Instance.SLACK_SECONDS;
    }
}
