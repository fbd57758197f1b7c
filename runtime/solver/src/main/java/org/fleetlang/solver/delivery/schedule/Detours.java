package org.fleetlang.solver.delivery.schedule;

import org.fleetlang.solver.delivery.instance.Battery;
import org.fleetlang.solver.delivery.instance.ChargeCurve;
import org.fleetlang.solver.delivery.instance.Daily;
import org.fleetlang.solver.delivery.instance.Outlet;
import org.fleetlang.solver.delivery.instance.Site;
import org.fleetlang.solver.delivery.instance.Truck;
import org.fleetlang.solver.delivery.instance.Way;

/** The part of a {@link Labelling} that visits stations, one or several in a row, between two positions. */
final class Detours {
    /** What a charge starts with until a top-up decides its amount. */
    private static final double SIP_KWH = 1e-5;

    private static final int PRICE_CHANGES = 48;

    private final Labelling run;
    private final Truck truck;
    private final Battery battery;
    private final Outlook outlook;
    private final Step step = new Step();
    private final Front arrivals = new Front();
    private final Front atSite = new Front();
    private final Front charged = new Front();
    private Front fresh = new Front();
    private Front previous = new Front();
    private int next;

    Detours(Labelling run) {
        this.run = run;
        truck = run.truck;
        battery = truck.battery;
        outlook = run.outlook;
    }

    /** The labels that have just charged on the way from {@code origin} to position {@code next}. */
    Front from(Front origin, int next) {
        this.next = next;
        charged.clear();
        if (!battery.limits() || !anyWantsEnergy(origin)) {
            return charged;
        }
        int from = outlook.node[next - 1];
        int to = outlook.node[next];
        double ranges = (outlook.kwh[next - 1] - outlook.kwh[next]) / battery.usable();
        boolean far = ranges > 0.5;
        Site[] sites = far || !run.effort.frugal() ? truck.stations.around(from, to) : truck.stations.between(from, to);
        int count = Math.min(sites.length, ranges > 1 ? sites.length : run.effort.sitesPerLeg * (far ? 2 : 1));
        int rounds = run.effort.chargesPerLeg + (far ? (int) (2 * ranges) : 0);
        Front starts = origin;
        for (int round = 0; round < rounds && starts.size() > 0; round++) {
            fresh.clear();
            for (int i = 0; i < count; i++) {
                visit(starts, sites[i]);
            }
            for (int i = 0; i < fresh.size(); i++) {
                charged.insert(fresh.get(i));
            }
            if (!far) {
                fresh.trim(run.effort.width);
            }
            starts = fresh;
            fresh = previous;
            previous = starts;
        }
        if (!far) {
            charged.trim(run.effort.width + 1);
        }
        return charged;
    }

    private boolean anyWantsEnergy(Front front) {
        for (int i = 0; i < front.size(); i++) {
            if (wantsEnergy(front.get(i))) {
                return true;
            }
        }
        return false;
    }

    private boolean wantsEnergy(Label label) {
        return label.chargesNeeded > 0
                || truck.gainPerKwh() > 0
                || (label.level < label.top - Driver.KWH && (!run.effort.frugal() || label.freeTop < label.top));
    }

    private void visit(Front starts, Site site) {
        double need = outlook.need(site.node, next);
        arrivals.clear();
        for (int i = 0; i < starts.size(); i++) {
            Label label = starts.get(i);
            if (wantsEnergy(label) && isWorthIt(label, site, need)) {
                approach(label, site, need);
            }
        }
        if (arrivals.size() == 0) {
            return;
        }
        arrivals.trim(run.effort.width - 1);
        atSite.clear();
        for (int i = 0; i < arrivals.size(); i++) {
            for (Outlet outlet : truck.stations.outlets(site)) {
                plugIn(arrivals.get(i), outlet, need);
            }
        }
        atSite.trim(run.effort.width);
        for (int i = 0; i < atSite.size(); i++) {
            if (!isKnown(atSite.get(i))) {
                fresh.insert(atSite.get(i));
            }
        }
    }

    /** Whether an earlier round got to the same site as well or better. */
    private boolean isKnown(Label label) {
        for (int i = 0; i < charged.size(); i++) {
            if (charged.get(i).node == label.node && charged.get(i).dominates(label, truck)) {
                return true;
            }
        }
        return false;
    }

    private boolean isWorthIt(Label label, Site site, double need) {
        double reach = label.source == null ? label.level : label.level + battery.ceiling() - label.sourceLevel;
        if (reach - truck.legs.km(label.node, site.node) * outlook.kwhPerKm[next - 1] < battery.floor() - Driver.KWH) {
            return false;
        }
        if (!run.effort.frugal()) {
            return true;
        }
        int needed = outlook.chargesNeeded(need, battery.ceiling());
        if (needed < label.chargesNeeded || label.chargesNeeded == 0) {
            return needed == 0 || label.chargesNeeded > 0;
        }
        int beyond = Math.min(next + 1, outlook.last);
        return label.top - (outlook.need(label.node, next) - outlook.kwh[beyond]) < run.leastAt(beyond);
    }

    private void approach(Label label, Site site, double need) {
        if (label.node == site.node) {
            reach(label, step.toNode(site.node, 0, 0), need);
            return;
        }
        int index = 0;
        for (Way way = truck.legs.way(label.node, site.node, 0); way != null; way = way.alternative) {
            reach(label, step.toNode(site.node, index++, 0), need);
        }
    }

    /** Arrives with the least energy, and with each amount at which the last charge stops being as good as it was. */
    private void reach(Label label, Step drive, double need) {
        Label least = run.labels.advance(run.driver, label, drive, battery.floor());
        if (least == null) {
            return;
        }
        Outlet source = least.source;
        if (source != null && least.sourceLevel < battery.ceiling()) {
            ChargeCurve curve = source.curve();
            double from = least.sourceLevel;
            double most =
                    truck.gainPerKwh() > 0 ? battery.ceiling() : Math.min(battery.ceiling(), from + need - least.level);
            double room = Math.min(least.room, least.idle + outlook.latest[next] - least.time);
            most = Math.min(most, curve.levelAfter(from, room));
            arriveWith(least, most, Double.POSITIVE_INFINITY);
            for (int piece = 1; piece < curve.pieces(); piece++) {
                arriveWith(least, curve.knee(piece), most);
            }
            arriveWith(least, curve.levelAfter(from, least.idle), most);
            arriveWith(least, curve.levelAfter(from, least.freeRoom), most);
            arriveWith(
                    least, curve.levelAfter(from, source.price().nextChange(least.sourceEnd) - least.sourceEnd), most);
        }
        close(least);
    }

    private void arriveWith(Label least, double sourceLevel, double below) {
        if (sourceLevel > least.sourceLevel + SIP_KWH && sourceLevel < below) {
            Label richer = run.labels.topUp(run.driver, least, sourceLevel - least.sourceLevel);
            if (richer != null) {
                close(richer);
            }
        }
    }

    private void close(Label arrival) {
        arrival.source = null;
        if (arrival.level < battery.ceiling() - SIP_KWH && outlook.judge(arrival, next, run.cutoff)) {
            arrivals.add(arrival, truck);
        }
    }

    private void plugIn(Label arrival, Outlet outlet, double need) {
        charge(arrival, outlet, Step.AT_ONCE, need);
        Daily price = outlet.price();
        if (price.isConstant()) {
            return;
        }
        double cheapest = price.at(arrival.time);
        double time = price.nextChange(arrival.time);
        for (int i = 0; i < PRICE_CHANGES && time < outlook.latest[next] && cheapest > price.lowest(); i++) {
            if (price.at(time + Driver.SECONDS) < cheapest) {
                cheapest = price.at(time + Driver.SECONDS);
                charge(arrival, outlet, time, need);
            }
            time = price.nextChange(time + Driver.SECONDS);
        }
    }

    /** Charges enough for the rest of the day where that is possible, and otherwise leaves the amount open. */
    private void charge(Label arrival, Outlet outlet, double begin, double need) {
        boolean done =
                need <= battery.ceiling() && need > arrival.level && offer(arrival, step.charging(outlet, begin, need));
        if (!done || !(run.effort.frugal() || battery.fillsUp())) {
            offer(arrival, step.charging(outlet, begin, arrival.level + SIP_KWH));
        }
    }

    private boolean offer(Label arrival, Step charge) {
        Label label = run.labels.follow(run.driver, arrival, charge);
        if (label == null || !outlook.judge(label, next, run.cutoff)) {
            return false;
        }
        atSite.add(label, truck);
        return true;
    }
}
