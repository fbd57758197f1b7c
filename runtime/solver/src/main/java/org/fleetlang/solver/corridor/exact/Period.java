package org.fleetlang.solver.corridor.exact;

import java.util.ArrayList;
import java.util.List;
import org.fleetlang.model.Window;
import org.fleetlang.solver.corridor.trip.Outlet;

/** A time in which a station is open at one price, in seconds. */
record Period(double from, double until, double price) {
    static List<Period> between(Outlet outlet, double from, double until) {
        List<Period> periods = new ArrayList<>();
        for (double time = from; time < until; ) {
            double next = Math.min(until, outlet.nextPriceChange(time));
            boolean open = true;
            for (Window closure : outlet.bank().closures()) {
                open &= time < closure.from() || time >= closure.until();
                next = Math.min(
                        next, time < closure.from() ? closure.from() : time < closure.until() ? closure.until() : next);
            }
            if (open) {
                periods.add(new Period(time, next, outlet.priceAt(time)));
            }
            time = next;
        }
        return periods;
    }
}
