package org.fleetlang.solver.corridor.exact;

import static org.fleetlang.solver.corridor.trip.Corridor.HOUR;

import java.util.ArrayList;
import java.util.List;
import org.fleetlang.solver.corridor.trip.Corridor;
import org.fleetlang.solver.corridor.trip.Mission;
import org.fleetlang.solver.corridor.trip.Outlet;
import org.fleetlang.solver.corridor.trip.Rests;

/** One truck's clock, battery, rests and costs, in hours and kWh. */
final class TruckRows {
    final Mission mission;
    final String id;
    final Sum[] arrivals;
    final Sum[] departures;
    final Sum[] driving;
    /** One where it drives in a platoon. */
    final Sum[] drafts;

    final List<Visit> visits = new ArrayList<>();

    private final Model model;
    private final Corridor corridor;
    private final int truck;
    private final double horizon;

    /** With split charges a truck may use the plug at any times of its stay; else it charges once, without a break. */
    TruckRows(Model model, Corridor corridor, int truck, double horizon, boolean split) {
        this.model = model;
        this.corridor = corridor;
        this.truck = truck;
        this.horizon = horizon;
        mission = corridor.trucks().get(truck).mission();
        id = corridor.trucks().get(truck).id();
        arrivals = new Sum[mission.last + 1];
        departures = new Sum[mission.last];
        driving = new Sum[mission.last];
        drafts = new Sum[mission.last];
        arrivals[mission.first] = time(mission.first, "begin_");
        Sum level = Sum.of(mission.start.kwh);
        for (int stop = mission.first; stop < mission.last; stop++) {
            departures[stop] = time(stop, "depart_");
            model.atMost(arrivals[stop], departures[stop], "wait_" + name(stop));
            level = drive(stop, mission.outlets(stop).isEmpty() ? level : charge(stop, level, split));
        }
        payForDay(level);
        for (int rule = 0; rule < mission.rests.size(); rule++) {
            rest(rule);
        }
    }

    String name(int stop) {
        return id + "_" + corridor.name(stop);
    }

    private Sum time(int stop, String what) {
        double latest = Math.min(mission.latestDeparture(stop), horizon - mission.secondsToGo(stop));
        return model.variable(mission.earliestDeparture(stop) / HOUR, latest / HOUR, what + name(stop));
    }

    private Sum charge(int stop, Sum level, boolean split) {
        Outlet outlet = mission.outlets(stop).get(0);
        Sum charged = model.variable(model.lowest(level), mission.high, "charged_" + name(stop));
        Sum hours = model.variable(0, outlet.seconds(model.lowest(level), mission.high) / HOUR, "hours_" + name(stop));
        Sum start = split ? arrivals[stop] : time(stop, "plug_");
        Sum end = split ? departures[stop] : time(stop, "unplug_");
        if (split) {
            model.atMost(start.plus(hours), end, "stay_" + name(stop));
        } else {
            model.atMost(arrivals[stop], start, "queue_" + name(stop));
            model.equal(start.plus(hours), end, "charge_" + name(stop));
            model.atMost(end, departures[stop], "stay_" + name(stop));
        }
        Visit visit = new Visit(truck, name(stop), outlet, start, end, hours, level, charged);
        ChargeRows.add(model, mission, visit);
        visits.add(visit);
        return charged;
    }

    private Sum drive(int stop, Sum level) {
        double slowest = corridor.missions().stream()
                .filter(other -> corridor.hasPlatoons() && mission.mayMeet(other, stop))
                .mapToDouble(other -> other.kmh)
                .reduce(mission.kmh, Math::min);
        double least = mission.driveSeconds(stop, 0, mission.kmh) / HOUR;
        driving[stop] = slowest == mission.kmh
                ? Sum.of(least)
                : model.variable(least, mission.driveSeconds(stop, 0, slowest) / HOUR, "drive_" + name(stop));
        arrivals[stop + 1] = time(stop + 1, "arrive_");
        model.equal(arrivals[stop + 1], departures[stop].plus(driving[stop]), "leg_" + name(stop));
        model.pay(driving[stop], mission.prices.driving() * HOUR);
        drafts[stop] = corridor.mayDraft(mission, stop) ? model.variable(0, 1, "draft_" + name(stop)) : Sum.ZERO;
        Sum left = model.variable(
                mission.floor(stop + 1), mission.high - mission.kwh(stop, true), "kwh_" + name(stop + 1));
        double alone = mission.kwh(stop, false);
        model.equal(left, level.plus(-alone).plus(drafts[stop], alone - mission.kwh(stop, true)), "use_" + name(stop));
        return left;
    }

    private void payForDay(Sum level) {
        Sum finish = arrivals[mission.last];
        model.pay(Sum.of(mission.fixedCost()), 1);
        model.pay(finish.minus(arrivals[mission.first]), mission.prices.labor() * HOUR);
        model.pay(Sum.of(mission.start.kwh).minus(level), mission.prices.overnight());
        if (mission.prices.lateness() > 0) {
            Sum delay = finish.plus(-mission.fleet.due() / HOUR);
            Sum late = model.variable(0, model.highest(delay), "late_" + id);
            model.atMost(delay, late, "due_" + id);
            model.pay(late, mission.prices.lateness() * HOUR);
        }
    }

    private void rest(int number) {
        Rests.Rule rule = mission.rests.rule(number);
        String name = "rest" + (number + 1) + "_";
        if (!rule.recurs()) {
            Sum paused = Sum.ZERO;
            for (int stop = rule.first(); stop <= rule.last(); stop++) {
                paused = paused.plus(pause(stop));
            }
            model.atMost(Sum.of(rule.seconds() / HOUR), paused, name + id);
            return;
        }
        Sum driven = Sum.ZERO;
        for (int stop = mission.first; stop < mission.last; stop++) {
            Sum next = model.variable(0, rule.driving() / HOUR, "driven_" + name + name(stop + 1));
            model.atMost(driving[stop], next, "leg_" + name + name(stop));
            if (rule.covers(stop)) {
                Sum rests = model.binary(name + name(stop));
                model.atMost(rests.times(rule.seconds() / HOUR), pause(stop), "pause_" + name + name(stop));
                model.atMost(
                        driven.plus(driving[stop]), next.plus(rests, rule.driving() / HOUR), "on_" + name + name(stop));
            }
            driven = next;
        }
    }

    private Sum pause(int stop) {
        return departures[stop].minus(arrivals[stop]);
    }
}
