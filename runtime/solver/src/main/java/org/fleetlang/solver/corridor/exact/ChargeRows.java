package org.fleetlang.solver.corridor.exact;

import static org.fleetlang.solver.corridor.trip.Corridor.HOUR;

import org.fleetlang.solver.corridor.trip.Mission;
import org.fleetlang.solver.corridor.trip.Outlet;

/** How long a visit takes and what it costs, on a charging curve or under a tariff. */
final class ChargeRows {
    private ChargeRows() {}

    static void add(Model model, Mission mission, Visit visit) {
        Sum hours = hoursUpTo(model, visit.outlet(), visit.toKwh(), "to_" + visit.name())
                .minus(hoursUpTo(model, visit.outlet(), visit.fromKwh(), "from_" + visit.name()));
        model.equal(visit.hours(), hours, "power_" + visit.name());
        model.pay(visit.hours(), mission.prices.charging() * HOUR);
        if (visit.outlet().hasFlatPrice()) {
            model.pay(visit.toKwh().minus(visit.fromKwh()), visit.outlet().priceAt(0));
        }
        if (!visit.outlet().hasFlatPrice() || !visit.outlet().bank().closures().isEmpty()) {
            spreadOverPeriods(model, visit);
        }
        if (mission.corridor().problem().fullRecharge()) {
            Sum fills = model.binary("fills_" + visit.name());
            model.atMostIf(fills, Sum.of(mission.high), visit.toKwh(), "full_" + visit.name());
            model.atMostIf(fills.not(), visit.hours(), Sum.ZERO, "none_" + visit.name());
        }
    }

    /** A level is the sum of the stretches of the curve below it, each used only once the one before is full. */
    private static Sum hoursUpTo(Model model, Outlet outlet, Sum level, String name) {
        int first = outlet.stretchAt(model.lowest(level));
        int last = outlet.stretchAt(model.highest(level));
        Sum hours = Sum.of(outlet.secondsUpTo(outlet.knee(first)) / HOUR);
        Sum total = Sum.of(outlet.knee(first));
        if (first == last) {
            return hours.plus(level.minus(total), outlet.secondsPerKwh(first) / HOUR);
        }
        Sum reached = Sum.of(1);
        for (int stretch = first; stretch <= last; stretch++) {
            double width = outlet.knee(stretch + 1) - outlet.knee(stretch);
            Sum part = model.variable(0, width, "kwh" + stretch + "_" + name);
            model.atMost(part, reached.times(width), "begun" + stretch + "_" + name);
            if (stretch < last) {
                reached = model.binary("past" + stretch + "_" + name);
                model.atMost(reached.times(width), part, "filled" + stretch + "_" + name);
            }
            total = total.plus(part);
            hours = hours.plus(part, outlet.secondsPerKwh(stretch) / HOUR);
        }
        model.equal(level, total, "level_" + name);
        return hours;
    }

    /** The paper's variable prices, but paid at the moment that the energy flows. */
    private static void spreadOverPeriods(Model model, Visit visit) {
        Outlet outlet = visit.outlet();
        Sum total = Sum.ZERO;
        int number = 0;
        for (Period period :
                Period.between(outlet, model.lowest(visit.start()) * HOUR, model.highest(visit.end()) * HOUR)) {
            String name = "period" + ++number + "_" + visit.name();
            Sum hours = model.variable(
                    0,
                    Math.min(model.highest(visit.hours()), (period.until() - period.from()) / HOUR),
                    "hours_" + name);
            Sum used = model.binary("in_" + name);
            model.atMostIf(used.not(), hours, Sum.ZERO, "unused_" + name);
            model.atMostIf(used, hours, visit.end().plus(-period.from() / HOUR), "since_" + name);
            model.atMostIf(used, hours, Sum.of(period.until() / HOUR).minus(visit.start()), "until_" + name);
            model.pay(hours, outlet.hasFlatPrice() ? 0 : period.price() * outlet.peakKw());
            total = total.plus(hours);
        }
        model.equal(visit.hours(), total, "periods_" + visit.name());
    }
}
