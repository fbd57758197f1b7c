package org.fleetlang.solver.corridor.search;

import org.fleetlang.model.physics.Link;
import org.fleetlang.solver.corridor.trip.Corridor;
import org.fleetlang.solver.corridor.trip.Mission;

/** The ways for one truck to drive one leg, alone or with others. Collects the best arrivals at the next stop. */
final class Leaving {
    /** How many later groups a truck that is ready considers waiting for. */
    private static final int GROUPS_AWAITED = 3;
    /** How many departures it scans for a partner who relies on it. */
    private static final int SCANNED = 24;

    private static final int SPEED_CHANGES = 2;

    final Mission mission;
    final int stop;
    final Outlook outlook;
    final Departures departures;
    final Beam arrivals;
    /** The least level with which it can leave. */
    final double leastKwh;

    private final Schedule schedule;
    private final Corridor corridor;
    private final double hope;
    private final double loyalty;
    private final double latestDeparture;
    private final boolean trafficMatters;

    Leaving(Schedule schedule, Mission mission, int stop, Style style, Outlook outlook, double hope) {
        this.schedule = schedule;
        this.mission = mission;
        this.stop = stop;
        this.hope = hope;
        corridor = schedule.corridor;
        this.outlook = outlook;
        loyalty = style.loyalty();
        departures = schedule.departures(stop);
        arrivals =
                new Beam(mission, stop + 1 == mission.last ? 1 : style.width(), style.margin() * corridor.legWorth());
        leastKwh = outlook.need(stop + 1) + mission.kwh(stop, true) - Corridor.SLACK_KWH / 2;
        latestDeparture = mission.latestDeparture(stop) + Corridor.SLACK_SECONDS / 2;
        trafficMatters = corridor.leg(stop).timeDependent()
                && (mission.prices.driving() > 0
                        || mission.rests.size() > 0
                        || (stop == mission.first && mission.prices.labor() > 0));
    }

    double latestDeparture() {
        return latestDeparture;
    }

    boolean seeksPartners() {
        return corridor.hasPlatoons();
    }

    /** Leaves without a known partner: at once, after a rest, or when the traffic changes. */
    void alone(Label label) {
        if (label.kwh < leastKwh) {
            return;
        }
        double earliest = label.time;
        if (mission.rests.size() > 0) {
            earliest = Math.max(
                    earliest,
                    label.arrived
                            + mission.rests.leastPause(
                                    label.debts, stop, mission.driveSeconds(stop, label.time, mission.kmh)));
            for (int rule = 0; rule < mission.rests.size(); rule++) {
                double rested = label.arrived + mission.rests.clearingPause(label.debts, rule, stop);
                if (rested > earliest) {
                    hopefully(label, rested);
                }
            }
        }
        hopefully(label, earliest);
        if (hope > earliest && hope <= latestDeparture && Double.isFinite(hope)) {
            hopefully(label, hope);
        }
        Link leg = corridor.leg(stop);
        for (int change = 0;
                trafficMatters && change < SPEED_CHANGES && Double.isFinite(leg.nextChange(earliest));
                change++) {
            earliest = leg.nextChange(earliest + Corridor.NUDGE);
            hopefully(label, earliest);
        }
    }

    /** Waits for one of the next groups, or for a later partner who relies on it. */
    void withNextGroups(Label label) {
        if (label.kwh < leastKwh || !seeksPartners()) {
            return;
        }
        int position = departures.from(label.time - Corridor.SLACK_SECONDS / 2);
        int end = Math.min(departures.size(), position + SCANNED);
        for (int seen = 0; position < end; seen++) {
            int next = groupEnd(position);
            if (seen < GROUPS_AWAITED || relies(position, next)) {
                with(label, position, next);
            }
            position = next;
        }
    }

    int groupEnd(int position) {
        return departures.groupEnd(position + 1, departures.time(position), departures.kmh(position));
    }

    /** Whether a member of the group drafts though it has no partner. */
    boolean relies(int from, int until) {
        return until - from == 1
                ? schedule.drafts(stop, from)
                : corridor.pairsOnly() && schedule.spareSeats(stop, from, until) < 0;
    }

    /** Leaves with a group, which it must not slow down. */
    void with(Label label, int from, int until) {
        int gained = corridor.drafters(until - from + 1) - corridor.drafters(until - from);
        if (gained > 0 && departures.kmh(from) <= mission.kmh) {
            double bonus = 0;
            if (gained > 1) {
                Mission partner = schedule.trip(departures.truck(from)).mission();
                bonus = corridor.saving()
                        * partner.kwh(stop, false)
                        * corridor.kwhWorth()
                        * (relies(from, until) ? loyalty : 1);
            }
            drive(label, departures.time(from), departures.kmh(from), true, bonus);
        }
    }

    private void hopefully(Label label, double depart) {
        drive(label, depart, mission.kmh, depart >= hope, 0);
    }

    private void drive(Label label, double depart, double kmh, boolean drafting, double bonus) {
        double kwh = label.kwh - mission.kwh(stop, drafting);
        if (kwh < outlook.need(stop + 1) - Corridor.SLACK_KWH / 2
                || depart > latestDeparture
                || !Double.isFinite(depart)) {
            return;
        }
        double seconds = mission.driveSeconds(stop, depart, kmh);
        double arrive = depart + seconds;
        double cost = label.cost
                - bonus
                + mission.prices.driving() * seconds
                + mission.prices.labor() * (arrive - (label.working ? label.time : depart));
        double spare = Math.min(label.spareKwh, kwh - mission.floor(stop + 1));
        double score = cost + outlook.cost(stop + 1, arrive, kwh, spare, label.refund);
        if (!arrivals.admits(score)
                || !(arrive + mission.secondsToGo(stop + 1) <= mission.latest + Corridor.SLACK_SECONDS / 2)
                || !Double.isFinite(score)) {
            return;
        }
        double[] debts = mission.rests.after(label.debts, stop, depart - label.arrived, seconds);
        if (debts != null) {
            Label next = new Label(label);
            next.start = depart;
            next.kmh = kmh;
            next.drafting = drafting;
            next.time = arrive;
            next.arrived = arrive;
            next.kwh = kwh;
            next.cost = cost;
            next.score = score;
            next.debts = debts;
            next.spareKwh = spare;
            next.refund = label.refund;
            arrivals.add(next);
        }
    }
}
