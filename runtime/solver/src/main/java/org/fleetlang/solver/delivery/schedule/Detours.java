package org.fleetlang.solver.delivery.schedule;

import org.fleetlang.solver.delivery.instance.Battery;
import org.fleetlang.solver.delivery.instance.ChargeCurve;
import org.fleetlang.solver.delivery.instance.Daily;
import org.fleetlang.solver.delivery.instance.Outlet;
import org.fleetlang.solver.delivery.instance.Site;
import org.fleetlang.solver.delivery.instance.Truck;

/** The part of a {@link Labelling} that visits stations, one or several in a row, between two positions. */
final class Detours {
    /** What a charge starts with until a top-up decides its amount. */
    private static final double SIP_KWH = 1e-5;

    private static final int PRICE_CHANGES = 48;

    /** The share of the range that a quick search adds to the least detour: for a stop that is needed, and for one more. */
    private static final double SPARE_RANGE = 0.1;

    private static final double NEEDLESS_RANGE = 0.001;

    /** The share of the greatest saving on energy that one more stop may be expected to bring. */
    private static final double NEEDLESS_GAIN = 0.2;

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

    /** The least detour after the site that is being visited. */
    private double detourAfter;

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
        int leg = next - 1;
        LeastDetours least = run.detours();
        boolean far = outlook.kwh[leg] - outlook.kwh[next] > battery.usable();
        Front starts = origin;
        for (int round = 0; round < least.rounds[leg] && starts.size() > 0; round++) {
            fresh.clear();
            for (int i = 0; i < least.count[leg]; i++) {
                detourAfter = least.afterSite[leg][i];
                if (Double.isFinite(detourAfter)) {
                    visit(starts, least.sites[leg][i]);
                }
            }
            fresh.trim(far ? 4 * run.effort.width : run.effort.width);
            for (int i = 0; i < fresh.size(); i++) {
                charged.insert(fresh.get(i));
            }
            starts = fresh;
            fresh = previous;
            previous = starts;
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
        // A longer way round than necessary must be able to pay for itself, by cheaper energy or a free plug.
        double extraKm = run.detours().detour(label.node, site.node, outlook.node[next]) + detourAfter - label.detourKm;
        boolean saves = outlook.chargesNeeded(need, battery.ceiling()) < Math.max(1, label.chargesNeeded);
        double kwh = Math.min(need - label.level, battery.usable());
        return extraKm <= (saves ? SPARE_RANGE : NEEDLESS_RANGE) * battery.usable() / outlook.kwhPerKm[next - 1]
                || extraKm * outlook.costOfKm() < (saves ? 1 : NEEDLESS_GAIN) * kwh * truck.stations.spread;
    }

    private void approach(Label label, Site site, double need) {
        if (label.node == site.node) {
            reach(label, step.toNode(site.node, 0, 0), site, need);
            return;
        }
        for (int way = truck.legs.ways(label.node, site.node) - 1; way >= 0; way--) {
            reach(label, step.toNode(site.node, way, 0), site, need);
        }
    }

    /** Arrives with the least energy, and with each amount at which the last charge stops being as good as it was. */
    private void reach(Label label, Step drive, Site site, double need) {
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
            arriveWith(least, isWorthMore(source, most, site) ? most : from, Double.POSITIVE_INFINITY);
            for (int piece = 1; piece < curve.pieces(); piece++) {
                arriveWith(least, isWorthMore(source, curve.knee(piece), site) ? curve.knee(piece) : from, most);
            }
            arriveWith(least, curve.levelAfter(from, least.idle), most);
            arriveWith(least, curve.levelAfter(from, least.freeRoom), most);
            arriveWith(
                    least, curve.levelAfter(from, source.price().nextChange(least.sourceEnd) - least.sourceEnd), most);
        }
        close(least);
    }

    /** Whether charging up to this level at the last station may beat getting that energy at the next. */
    private boolean isWorthMore(Outlet source, double level, Site site) {
        if (!run.effort.frugal() || site.restricted() || truck.timingMatters()) {
            return true;
        }
        double power = source.curve().powerAt(level - SIP_KWH);
        for (Outlet outlet : truck.stations.outlets(site)) {
            if (outlet.curve().powerAt(battery.ceiling()) > power
                    && outlet.price().lowest() <= source.price().lowest()) {
                return false;
            }
        }
        return true;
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
        if (arrival.level < battery.ceiling() - SIP_KWH && isPromising(arrival)) {
            arrivals.add(arrival, truck);
        }
    }

    private boolean isPromising(Label label) {
        return outlook.measure(label, next) && outlook.judge(label, next, detourAfter, run.cutoff);
    }

    private void plugIn(Label arrival, Outlet outlet, double need) {
        if (outlet.curve().peak(arrival.level, battery.ceiling()) * run.driver.calendar.sharers()
                > outlet.site().grid * (1 + 1e-9)) {
            return;
        }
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
        if (label == null || !isPromising(label)) {
            return false;
        }
        atSite.add(label, truck);
        return true;
    }
}
