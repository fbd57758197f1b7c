package org.fleetlang.solver.corridor.search;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.fleetlang.model.Window;
import org.fleetlang.model.physics.Link;
import org.fleetlang.solver.corridor.search.Shifts.Time;
import org.fleetlang.solver.corridor.trip.Corridor;
import org.fleetlang.solver.corridor.trip.Mission;
import org.fleetlang.solver.corridor.trip.Outlet;
import org.fleetlang.solver.corridor.trip.Rests;
import org.fleetlang.solver.corridor.trip.Session;
import org.fleetlang.solver.corridor.trip.Sketch;
import org.fleetlang.solver.corridor.trip.Trip;
import org.fleetlang.solver.mip.Program;
import org.fleetlang.solver.mip.Solution;
import org.fleetlang.solver.mip.Terms;
import org.jspecify.annotations.Nullable;

/**
 * One trip in the polishing program. Each time stays in its period of traffic and tariff, and each level on its stretch
 * of the charging curve, so that all is linear.
 */
final class TripShifts {
    private static final double PROBE = 1e-2;

    private final Trip trip;
    private final Mission mission;
    private final Shifts shifts;
    private final Program program;
    private final List<Charge> charges = new ArrayList<>();
    private final Time[] departures;
    private final Time[] arrivals;
    private Time clock;
    private boolean working;
    /** The change in the battery's level since the last charge, in kWh. */
    private Terms extra = new Terms();

    record Charge(Session session, Time start, Time end, int extraKwh) {}

    TripShifts(Trip trip, Shifts shifts, IntFunction<Time> departureFrom) {
        this.trip = trip;
        this.shifts = shifts;
        mission = trip.mission();
        program = shifts.program;
        departures = new Time[mission.last + 1];
        arrivals = new Time[mission.last + 1];
        arrivals[mission.first] = Shifts.fixed(mission.start.arrived);
        clock = Shifts.fixed(mission.start.ready);
        working = mission.start.working;
        int next = 0;
        for (int stop = mission.first; stop < mission.last; stop++) {
            for (; next < trip.sessions().size() && trip.sessions().get(next).stop() == stop; next++) {
                charge(next);
            }
            drive(stop, departureFrom.apply(stop));
        }
        finish();
        for (int rule = 0; rule < mission.rests.size(); rule++) {
            rest(mission.rests.rule(rule), mission.start.debts[rule]);
        }
    }

    List<Charge> charges() {
        return charges;
    }

    @Nullable
    Trip read(Solution solution) {
        Sketch sketch = new Sketch(mission);
        for (int stop = mission.first; stop < mission.last; stop++) {
            sketch.leave(
                    Math.max(0, departures[stop].in(solution)),
                    trip.drive(stop).kmh(),
                    trip.drive(stop).drafting());
        }
        for (Charge charge : charges) {
            sketch.charge(
                    charge.session().outlet(),
                    Math.max(0, charge.start().in(solution)),
                    charge.session().toKwh() + solution.value(charge.extraKwh()));
        }
        return sketch.build();
    }

    private void begin(Time start) {
        shifts.before(clock, start);
        shifts.pay(start.shift(), working ? 0 : -mission.prices.labor());
        working = true;
    }

    private void charge(int index) {
        Session session = trip.sessions().get(index);
        Outlet outlet = session.outlet();
        int first = outlet.stretchAt(session.fromKwh() + Corridor.SLACK_KWH);
        int last = Math.max(first, outlet.stretchAt(session.toKwh() - Corridor.SLACK_KWH));
        boolean frozen = first != last && outlet.nextPriceChange(session.start()) < session.end() - PROBE;
        double least = mission.corridor().problem().fullRecharge() || frozen
                ? 0
                : Math.max(-slackAfter(index), outlet.knee(last) - session.toKwh());
        int extraKwh = program.addVariable(
                Math.min(0, least), frozen ? 0 : Math.max(0, outlet.knee(last + 1) - session.toKwh()), 0, null);
        if (extra.size() > 0 && outlet.stretches() > 1) {
            program.addRow(
                    frozen ? 0 : Math.min(0, outlet.knee(first) - session.fromKwh()),
                    frozen ? 0 : Math.max(0, outlet.knee(first + 1) - session.fromKwh()),
                    extra,
                    null);
        }
        Time start = frozen ? Shifts.fixed(session.start()) : shifts.time(session.start());
        Terms longer = Terms.of(extraKwh, outlet.secondsPerKwh(last)).add(extra, -outlet.secondsPerKwh(first));
        Time end = start.plus(session.seconds(), longer, 1);
        begin(start);
        shifts.before(start, end);
        shifts.pay(longer, mission.prices.charging());
        Charge charge = new Charge(session, start, end, extraKwh);
        payEnergy(charge, outlet.secondsPerKwh(last));
        avoidClosures(charge);
        charges.add(charge);
        extra = Terms.of(extraKwh, 1);
        clock = end;
    }

    private void payEnergy(Charge charge, double secondsPerKwh) {
        Session session = charge.session();
        Outlet outlet = session.outlet();
        double opening = session.start() + Math.min(PROBE, session.seconds() / 2);
        double closing = session.end() - Math.min(PROBE, session.seconds() / 2);
        shifts.pay(Terms.of(charge.extraKwh(), 1).add(extra, -1), outlet.priceAt(closing));
        if (!outlet.hasFlatPrice()) {
            shifts.pay(charge.start().shift(), (outlet.priceAt(closing) - outlet.priceAt(opening)) / secondsPerKwh);
            shifts.withinPeriod(charge.start(), opening, outlet::nextPriceChange);
            shifts.withinPeriod(charge.end(), closing, outlet::nextPriceChange);
        }
    }

    private void avoidClosures(Charge charge) {
        for (Window closure : charge.session().outlet().bank().closures()) {
            if (charge.session().start() < closure.from() - Corridor.SLACK_SECONDS) {
                shifts.within(charge.end(), Double.NEGATIVE_INFINITY, closure.from());
            } else {
                shifts.within(charge.start(), closure.until(), Double.POSITIVE_INFINITY);
            }
        }
    }

    /** How much lower the battery could be from one charge to the next. */
    private double slackAfter(int index) {
        int until = index + 1 < trip.sessions().size()
                ? trip.sessions().get(index + 1).stop()
                : mission.last;
        return until == trip.sessions().get(index).stop()
                ? mission.high
                : trip.drive(until - 1).arrivalKwh() - mission.floor(until);
    }

    private void drive(int stop, Time depart) {
        Trip.Drive drive = trip.drive(stop);
        Link leg = mission.corridor().leg(stop);
        begin(depart);
        shifts.within(
                depart, Double.NEGATIVE_INFINITY, stop == mission.first ? mission.leaveBy : Double.POSITIVE_INFINITY);
        clock = new Time(drive.arrive(), depart.shift());
        if (leg.timeDependent()) {
            double ratio =
                    leg.kmhAt(drive.depart() + PROBE, drive.kmh()) / leg.kmhAt(drive.arrive() - PROBE, drive.kmh());
            if (Double.isFinite(ratio)) {
                clock = Shifts.fixed(drive.arrive()).plus(0, depart.shift(), ratio);
                shifts.withinPeriod(depart, drive.depart() + PROBE, leg::nextChange);
                shifts.withinPeriod(clock, drive.arrive() - PROBE, leg::nextChange);
                shifts.pay(depart.shift(), mission.prices.driving() * (ratio - 1));
            } else {
                shifts.within(depart, drive.depart(), drive.depart());
            }
        }
        departures[stop] = depart;
        arrivals[stop + 1] = clock;
    }

    private void finish() {
        shifts.within(clock, Double.NEGATIVE_INFINITY, mission.latest);
        shifts.pay(clock.shift(), mission.prices.labor());
        shifts.pay(extra, -mission.prices.overnight());
        if (mission.prices.lateness() > 0) {
            int late = program.addVariable(0, Program.INFINITY, mission.prices.lateness() * Shifts.UNIT, null);
            program.addAtLeast(
                    Terms.of(late, 1).add(clock.shift(), -1 / Shifts.UNIT),
                    (clock.now() - mission.fleet.due()) / Shifts.UNIT,
                    null);
        }
    }

    private void rest(Rests.Rule rule, double debt) {
        Time sum = Shifts.fixed(rule.recurs() ? debt : 0);
        for (int stop = mission.first; stop < mission.last; stop++) {
            Time pause = departures[stop].minus(arrivals[stop]);
            if (!rule.recurs()) {
                sum = rule.covers(stop) ? sum.plus(pause.now(), pause.shift(), 1) : sum;
                continue;
            }
            if (rule.covers(stop)
                    && pause.now() >= rule.seconds() - Corridor.SLACK_SECONDS
                    && needsRest(rule, sum.now(), stop)) {
                shifts.within(pause, rule.seconds(), Double.POSITIVE_INFINITY);
                sum = Shifts.fixed(0);
            }
            Time drive = arrivals[stop + 1].minus(departures[stop]);
            sum = sum.plus(drive.now(), drive.shift(), 1);
            shifts.within(sum, Double.NEGATIVE_INFINITY, rule.driving());
        }
        if (!rule.recurs()) {
            shifts.within(sum, debt, Double.POSITIVE_INFINITY);
        }
    }

    /** Whether the driver could not hold out until the next pause that is long enough. */
    private boolean needsRest(Rests.Rule rule, double driven, int stop) {
        double total = driven;
        int next = stop;
        do {
            total += arrivals[next + 1].now() - departures[next].now();
            next++;
        } while (next < mission.last
                && departures[next].now() - arrivals[next].now() < rule.seconds() - Corridor.SLACK_SECONDS);
        return total > rule.driving();
    }
}
