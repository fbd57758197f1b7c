package org.fleetlang.solver.corridor.search;

import java.util.List;
import java.util.SplittableRandom;
import org.fleetlang.solver.corridor.bound.Tolls;
import org.fleetlang.solver.corridor.trip.Corridor;
import org.fleetlang.solver.corridor.trip.Mission;
import org.fleetlang.solver.corridor.trip.Outlet;

/** The ways for one truck to charge at one stop before it leaves. */
final class Stopover {
    /** How many openings of an outlet are tried, beyond the first that is long enough to get on. */
    private static final int OPENINGS = 2;

    private static final int MOST_OPENINGS = 200;
    private static final int MOST_SESSIONS = 3;
    /** About how many groups are tried among those that leave during a charge. */
    private static final int GROUPS_TRIED = 8;

    private static final double SHORTEST_SECONDS = 30;
    /** A truck that waits for lower tolls starts up to this much before its outlook says. */
    private static final double PATIENCE_SPREAD = 1800;
    /** Plugging in costs nothing by the rules, but of two equal trips drivers want the one with fewer charges. In legs' worth. */
    private static final double BOTHER = 0.002;
    /** Beside the levels that stand out, a charge may end at this many evenly spaced ones. */
    private static final int EVEN_LEVELS = 4;

    private final Calendar calendar;
    private final Leaving leaving;
    private final Mission mission;
    private final List<Outlet> outlets;
    private final Tolls tolls;
    private final boolean mustFill;
    private final boolean patient;
    private final double blur;
    private final double bother;
    private final double phase;

    /** A time in which an outlet is free. */
    private record Opening(Label label, Outlet outlet, double start, double end, double timeValue) {}

    Stopover(Calendar calendar, Leaving leaving, Style style, SplittableRandom random) {
        this.calendar = calendar;
        this.leaving = leaving;
        mission = leaving.mission;
        outlets = mission.outlets(leaving.stop);
        tolls = style.guide().tolls;
        patient = style.patient();
        mustFill = mission.corridor().problem().fullRecharge();
        blur = style.noise() * mission.corridor().kwhWorth() * (2 * random.nextDouble() - 1);
        phase = random.nextDouble();
        bother = BOTHER * mission.corridor().legWorth();
    }

    void extend(Label arrival) {
        leaving.alone(arrival);
        leaving.withNextGroups(arrival);
        charge(arrival, 1);
    }

    private void charge(Label label, int session) {
        if (label.kwh > mission.high - Corridor.SLACK_KWH || outlets.isEmpty()) {
            return;
        }
        double timeValue = leaving.outlook.timeValue(leaving.stop, label.time, label.kwh);
        double patience = session == 1 ? leaving.outlook.patience(leaving.stop, label.time, label.kwh) : label.time;
        for (Outlet outlet : outlets) {
            double tried = openings(label, outlet, label.time, session == 1 ? OPENINGS : 1, session, timeValue);
            if (patience > tried && patient) {
                openings(
                        label,
                        outlet,
                        patience - phase * Math.min(PATIENCE_SPREAD, patience - tried),
                        1,
                        MOST_SESSIONS - 1,
                        timeValue);
            }
        }
    }

    /** Uses the first openings from a time on, and returns the start of the last. */
    private double openings(Label label, Outlet outlet, double from, int count, int session, double timeValue) {
        double tried = from;
        double filling = outlet.seconds(label.kwh - label.spareKwh, mission.high);
        double needed = outlet.seconds(
                label.kwh,
                mustFill
                        ? mission.high
                        : Math.min(
                                mission.high,
                                leaving.leastKwh + mission.kwh(leaving.stop, false) - mission.kwh(leaving.stop, true)));
        double time = from;
        int wanted = count;
        boolean enough = session > 1;
        for (int seen = 0; (wanted > 0 || !enough) && seen < MOST_OPENINGS; seen++) {
            double start = calendar.freeFrom(outlet, time);
            if (!(start < leaving.latestDeparture())) {
                break;
            }
            double end = calendar.freeUntil(outlet, start, start + filling);
            boolean suffices = end - start >= needed - Corridor.NUDGE;
            if (suffices || (wanted > 0 && !mustFill && end - start >= SHORTEST_SECONDS)) {
                use(new Opening(label, outlet, start, end, timeValue), session);
                wanted--;
                tried = start;
                enough |= suffices;
            }
            time = end >= start + filling ? cheaperTime(outlet, start) : Math.min(end, cheaperTime(outlet, start));
            if (!(time > start)) {
                break;
            }
        }
        return tried;
    }

    /** The next time at which the tariff is lower than now, or infinity. */
    private static double cheaperTime(Outlet outlet, double now) {
        double price = outlet.priceAt(now);
        if (price <= outlet.leastPrice(0, Double.POSITIVE_INFINITY)) {
            return Double.POSITIVE_INFINITY;
        }
        double time = outlet.nextPriceChange(now);
        while (outlet.priceAt(time) >= price) {
            time = outlet.nextPriceChange(time);
        }
        return time;
    }

    private void use(Opening opening, int session) {
        Label longest = until(opening, opening.end());
        leaving.alone(longest);
        leaving.withNextGroups(longest);
        if (mustFill) {
            return;
        }
        if (longest.kwh < mission.high - Corridor.SLACK_KWH
                && session < MOST_SESSIONS
                && (session == 1 || longest.kwh < leaving.leastKwh)) {
            charge(longest, session + 1);
        }
        endAtLevels(opening, longest.kwh, session);
        endAtTimes(opening, longest.time);
        if (leaving.seeksPartners()) {
            endWithGroups(opening, longest.time);
        }
    }

    private void endAtLevels(Opening opening, double most, int session) {
        double least = Math.max(opening.label().kwh, leaving.leastKwh);
        for (double level : leaving.outlook.targets(leaving.stop)) {
            if (level > opening.label().kwh && level < most) {
                boolean switches = session == 1
                        && outlets.size() > 1
                        && opening.outlet().knee(opening.outlet().stretchAt(level)) == level;
                if (level >= least || switches) {
                    Label charged = upTo(opening, level);
                    leaving.alone(charged);
                    if (switches) {
                        charge(charged, MOST_SESSIONS);
                    }
                }
            }
        }
        double step = (mission.high - mission.low) / EVEN_LEVELS;
        for (double level = least + phase * step; level < most && step > 0; level += step) {
            leaving.alone(upTo(opening, level));
        }
    }

    /** Ends as a rest is complete or the tariff changes. */
    private void endAtTimes(Opening opening, double latest) {
        Label label = opening.label();
        for (int rule = 0; rule < mission.rests.size(); rule++) {
            double rested = label.arrived + mission.rests.clearingPause(label.debts, rule, leaving.stop);
            if (rested > opening.start() && rested < latest) {
                leaving.alone(until(opening, rested));
            }
        }
        double change = opening.outlet().nextPriceChange(opening.start());
        if (change < latest) {
            Label charged = until(opening, change);
            leaving.alone(charged);
            leaving.withNextGroups(charged);
        }
        if (leaving.stop == mission.first && mission.leaveBy > opening.start() && mission.leaveBy < latest) {
            leaving.alone(until(opening, mission.leaveBy));
        }
    }

    private void endWithGroups(Opening opening, double latest) {
        Departures departures = leaving.departures;
        double shortest = opening.outlet().seconds(opening.label().kwh, leaving.leastKwh);
        int position = departures.from(opening.start() + Math.max(Corridor.NUDGE, shortest));
        int end = departures.from(latest);
        double stride = Math.max(1, (end - position) / (2.0 * GROUPS_TRIED));
        double due = phase * stride;
        for (int seen = 1; position < end; seen++) {
            int next = leaving.groupEnd(position);
            if (seen >= due || leaving.relies(position, next)) {
                leaving.with(until(opening, departures.time(position)), position, next);
                due += seen >= due ? stride : 0;
            }
            position = next;
        }
    }

    /** Charges until a time or until full. Time to spare replaces dearer energy from the charge before. */
    private Label until(Opening opening, double end) {
        Label label = opening.label();
        Outlet outlet = opening.outlet();
        double seconds = end - opening.start();
        double level = outlet.levelAfter(label.kwh, seconds);
        if (level < mission.high) {
            return charged(opening, 0, level, end);
        }
        double replaced = cheaper(opening, 0)
                ? Math.min(label.spareKwh, label.kwh - outlet.levelAfter(mission.high, -seconds))
                : 0;
        return charged(
                opening, replaced, mission.high, opening.start() + outlet.seconds(label.kwh - replaced, mission.high));
    }

    private Label upTo(Opening opening, double level) {
        Label label = opening.label();
        Outlet outlet = opening.outlet();
        double replaced = cheaper(opening, opening.timeValue())
                ? Math.min(label.spareKwh, label.kwh - outlet.levelAfter(level, opening.start() - opening.end()))
                : 0;
        return charged(opening, replaced, level, opening.start() + outlet.seconds(label.kwh - replaced, level));
    }

    private boolean cheaper(Opening opening, double timeValue) {
        Label label = opening.label();
        if (label.spareKwh <= 0) {
            return false;
        }
        double seconds = opening.outlet().seconds(label.kwh - label.spareKwh, label.kwh);
        return price(opening, label.kwh - label.spareKwh, label.kwh, opening.start() + seconds) + timeValue * seconds
                < label.refund * label.spareKwh;
    }

    private double price(Opening opening, double from, double to, double end) {
        Outlet outlet = opening.outlet();
        return outlet.energyCost(from, to, opening.start())
                + blur * (to - from)
                + tolls.on(outlet, opening.start(), end, to - from)
                + mission.prices.charging() * (end - opening.start());
    }

    private Label charged(Opening opening, double replaced, double level, double end) {
        Label label = opening.label();
        double from = label.kwh - replaced;
        double price = price(opening, from, level, end);
        Label next = new Label(label);
        next.outlet = opening.outlet();
        next.start = opening.start();
        next.givenBack = replaced;
        next.time = end;
        next.kwh = level;
        next.cost = label.cost
                + bother
                - replaced * label.refund
                + price
                + mission.prices.labor() * (end - (label.working ? label.time : opening.start()));
        next.spareKwh = mustFill ? 0 : level - from;
        next.refund = level > from ? price / (level - from) : 0;
        return next;
    }
}
