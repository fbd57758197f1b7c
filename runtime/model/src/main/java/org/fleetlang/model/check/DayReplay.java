package org.fleetlang.model.check;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.fleetlang.model.Charger;
import org.fleetlang.model.CostTerm;
import org.fleetlang.model.Fleet;
import org.fleetlang.model.Place;
import org.fleetlang.model.Problem;
import org.fleetlang.model.ProblemKind;
import org.fleetlang.model.Rates;
import org.fleetlang.model.Setback;
import org.fleetlang.model.Vehicle;
import org.fleetlang.model.physics.Charging;
import org.fleetlang.model.physics.Link;
import org.fleetlang.model.physics.Network;
import org.fleetlang.model.plan.Activity;
import org.fleetlang.model.plan.VehicleDay;
import org.fleetlang.model.text.Words;
import org.jspecify.annotations.Nullable;

/** Follows one vehicle through its day: its place, its clock and its battery. */
final class DayReplay {
    private final Problem problem;
    private final Network network;
    private final Account account;
    private final PlatoonCheck platoons;
    private final StationCheck stations;
    private final Cargo cargo;
    private final Fleet fleet;
    private final Vehicle vehicle;
    private final Deque<Setback> setbacks = new ArrayDeque<>();
    private String place;
    private double level;
    private @Nullable Activity previous;
    private boolean hasLeft;
    private boolean justArrived;

    DayReplay(
            Problem problem,
            Network network,
            Account account,
            PlatoonCheck platoons,
            StationCheck stations,
            Cargo cargo) {
        this.problem = problem;
        this.network = network;
        this.account = account;
        this.platoons = platoons;
        this.stations = stations;
        this.cargo = cargo;
        fleet = account.fleet();
        vehicle = fleet.vehicle();
        place = fleet.home();
        level = fleet.startKwh();
        problem.disruptions().setbacks().stream()
                .filter(setback -> setback.vehicle().equals(account.vehicle()))
                .sorted(Comparator.comparingDouble(Setback::time))
                .forEach(setbacks::add);
    }

    DayTrace replay(VehicleDay day) {
        List<DayTrace.Step> steps = new ArrayList<>();
        for (Activity activity : day.activities()) {
            steps.add(
                    activity.idle()
                            ? new DayTrace.Step(activity, level, level, 0, cargo.amount(), List.of())
                            : work(activity));
        }
        List<Activity> work = day.work();
        finish(work.get(0), work.get(work.size() - 1));
        RestCheck.check(problem, account, work);
        return new DayTrace(day, fleet, steps, account.cost());
    }

    private DayTrace.Step work(Activity activity) {
        checkTiming(activity);
        sufferSetbacks(activity);
        double before = level;
        double km = 0;
        List<Charging.Flow> flows = List.of();
        if (activity instanceof Activity.Drive drive) {
            beAt(drive.from(), drive);
            km = drive(drive);
        } else if (activity instanceof Activity.Charge charge) {
            beAt(charge.at(), charge);
            flows = charge(charge);
        } else if (activity instanceof Activity.Pickup pickup) {
            beAt(pickup.at(), pickup);
            cargo.pickUp(pickup);
            justArrived = false;
        } else if (activity instanceof Activity.Deliver deliver) {
            beAt(deliver.at(), deliver);
            cargo.deliver(deliver);
        }
        previous = activity;
        return new DayTrace.Step(activity, before, level, km, cargo.amount(), flows);
    }

    private void checkTiming(Activity activity) {
        double start = activity.start();
        if (activity.end() < start) {
            account.broken(
                    Rule.SEQUENCE,
                    start,
                    "an activity ends " + Words.duration(-activity.seconds()) + " before it starts");
        }
        if (previous == null && start < fleet.depart().from() - Tolerance.SECONDS) {
            account.broken(
                    Rule.DEPARTURE,
                    start,
                    "starts " + Words.duration(fleet.depart().from() - start) + " before its departure time of "
                            + Words.clock(fleet.depart().from()));
        }
        if (previous != null && start < previous.end() - Tolerance.SECONDS) {
            account.broken(
                    Rule.SEQUENCE,
                    start,
                    "starts an activity " + Words.duration(previous.end() - start) + " before the one before it ends");
        }
        if (offGrid(start)) {
            account.broken(
                    Rule.STEP, start, "starts an activity off the grid of " + Words.duration(problem.stepSeconds()));
        }
    }

    private boolean offGrid(double seconds) {
        return Math.abs(problem.wholeSteps(seconds - Tolerance.SECONDS) - seconds) > 2 * Tolerance.SECONDS;
    }

    private void sufferSetbacks(Activity next) {
        double free = previous == null ? 0 : previous.end();
        boolean delayed = false;
        while (!setbacks.isEmpty() && setbacks.getFirst().time() <= next.start()) {
            Setback setback = setbacks.removeFirst();
            free = Math.max(free, setback.time()) + setback.delaySeconds();
            delayed |= setback.delaySeconds() > 0;
            level = Math.max(0, level - setback.lostKwh());
        }
        if (delayed && next.start() < free - Tolerance.SECONDS) {
            account.broken(
                    Rule.SETBACK,
                    next.start(),
                    "goes on " + Words.duration(free - next.start()) + " before its delay is over");
        }
    }

    private void beAt(String where, Activity activity) {
        if (!where.equals(place)) {
            account.broken(Rule.SEQUENCE, activity.start(), "starts an activity at " + where + ", but is at " + place);
        }
        place = where;
    }

    private double drive(Activity.Drive drive) {
        if (!hasLeft && drive.start() > fleet.depart().until() + Tolerance.SECONDS) {
            account.broken(
                    Rule.DEPARTURE,
                    drive.start(),
                    "leaves " + Words.duration(drive.start() - fleet.depart().until())
                            + " after its departure window closes");
        }
        hasLeft = true;
        justArrived = true;
        place = drive.to();
        int from = network.index(drive.from());
        int to = network.index(drive.to());
        Link link = from < 0 || to < 0 ? null : network.link(from, to);
        if (link == null) {
            String way = problem.kind() == ProblemKind.CORRIDOR
                    ? "leg of the route"
                    : network.sparse() ? "single road" : "direct way";
            account.broken(
                    Rule.TRAVEL, drive.start(), "no " + way + " leads from " + drive.from() + " to " + drive.to());
            return 0;
        }
        double seconds = problem.wholeSteps(link.seconds(drive.start(), platoons.speedKmh(drive, vehicle)));
        if (!(Math.abs(drive.seconds() - seconds) <= Tolerance.SECONDS)) {
            account.broken(
                    Rule.TRAVEL,
                    drive.start(),
                    "the drive from " + drive.from() + " to " + drive.to() + " takes " + Words.duration(seconds)
                            + ", but is given " + Words.duration(Math.abs(drive.seconds() - seconds))
                            + (drive.seconds() < seconds ? " less" : " more"));
        }
        level -= link.km() * vehicle.kwhPerKm(cargo.share()) * (1 - platoons.saving(drive));
        if (level < vehicle.lowKwh() - Tolerance.KWH) {
            account.broken(
                    Rule.BATTERY,
                    drive.end(),
                    "reaches " + drive.to() + " " + Words.energy(vehicle.lowKwh() - level)
                            + " below its lowest level of " + Words.energy(vehicle.lowKwh()));
        }
        account.pay(CostTerm.DISTANCE, account.rates().distancePerKm() * link.km());
        account.payTime(CostTerm.DRIVING, account.rates().drivingPerHour(), drive.seconds());
        return link.km();
    }

    private List<Charging.Flow> charge(Activity.Charge charge) {
        int index = network.index(charge.at());
        Charger charger = index < 0 ? null : network.place(index).charger(charge.charger());
        if (charger == null || !vehicle.hasBattery()) {
            String fault = charger != null
                    ? "but has no battery"
                    : charge.charger() != null
                            ? "which has no charger " + charge.charger()
                            : index >= 0 && !network.place(index).chargers().isEmpty()
                                    ? "but names none of its chargers"
                                    : "which has no charger";
            account.broken(Rule.CHARGING, charge.start(), "charges at " + charge.at() + ", " + fault);
            return List.of();
        }
        Place station = network.place(index);
        Charging.Session session =
                new Charging(vehicle, charger, capKw(charge, station)).during(level, charge.start(), charge.seconds());
        level += session.kwh();
        checkCharge(charge, session.kwh());
        account.pay(CostTerm.ENERGY, session.cost());
        account.payTime(CostTerm.CHARGING, account.rates().chargingPerHour(), charge.seconds());
        stations.book(account.vehicle(), station, charger, charge, session.flows());
        return session.flows();
    }

    private double capKw(Activity.Charge charge, Place station) {
        if (charge.kw() == null) {
            return Double.POSITIVE_INFINITY;
        }
        if (!station.hasGridCap() || !(charge.kw() > 0)) {
            account.broken(
                    Rule.CHARGING,
                    charge.start(),
                    "charges at " + charge.at() + " with " + Words.power(charge.kw())
                            + ", but a lower power must be above zero and needs a grid cap");
            return Double.POSITIVE_INFINITY;
        }
        return charge.kw();
    }

    private void checkCharge(Activity.Charge charge, double kwh) {
        double time = charge.start();
        if (!(Math.abs(kwh - charge.kwh()) <= Tolerance.STATED_KWH)) {
            account.broken(
                    Rule.CHARGING,
                    time,
                    "the charge at " + charge.at() + " gives " + Words.number(kwh, 3) + " kWh, not "
                            + Words.number(charge.kwh(), 3) + " kWh");
        }
        if (offGrid(charge.seconds())) {
            account.broken(
                    Rule.STEP,
                    time,
                    "the charge at " + charge.at() + " takes " + Words.duration(charge.seconds())
                            + ", which is not whole steps");
        }
        if (problem.fullRecharge() && level < vehicle.highKwh() - Tolerance.KWH) {
            account.broken(
                    Rule.CHARGING,
                    time,
                    "the charge at " + charge.at() + " stops " + Words.energy(vehicle.highKwh() - level)
                            + " short of a full battery");
        }
        if (problem.kind() == ProblemKind.BOOKINGS && !problem.chargeAnywhere() && justArrived) {
            account.broken(Rule.CHARGING, time, "charges at " + charge.at() + ", where it has not just picked up");
        }
    }

    private void finish(Activity first, Activity last) {
        double end = last.end();
        Rates rates = account.rates();
        if (!place.equals(fleet.finish())) {
            account.broken(Rule.FINISH, end, "ends at " + place + ", not at " + fleet.finish());
        }
        if (last instanceof Activity.Charge) {
            account.broken(Rule.FINISH, last.start(), "ends its day with a charge");
        }
        if (level < fleet.reserveSoc() * vehicle.batteryKwh() - Tolerance.KWH
                && fleet.reserveSoc() > vehicle.socLow()) {
            account.broken(
                    Rule.BATTERY,
                    end,
                    "ends " + Words.energy(fleet.reserveKwh() - level) + " below its reserve of "
                            + Words.energy(fleet.reserveKwh()));
        }
        if (end > fleet.latest() + Tolerance.SECONDS) {
            account.broken(
                    Rule.FINISH,
                    end,
                    "ends " + Words.duration(end - fleet.latest()) + " after its latest time of "
                            + Words.clock(fleet.latest()));
        }
        if (!account.payMiss(CostTerm.LATENESS, rates.latenessPerHour(), null, end, end - fleet.due())) {
            account.broken(
                    Rule.FINISH,
                    end,
                    "ends " + Words.duration(end - fleet.due()) + " after its due time of " + Words.clock(fleet.due())
                            + ", and lateness has no rate");
        }
        cargo.finish(end);
        account.pay(CostTerm.VEHICLE, rates.perVehicle());
        account.payTime(CostTerm.LABOR, rates.laborPerHour(), end - first.start());
        account.pay(CostTerm.OVERNIGHT, rates.overnightPerKwh() * (fleet.startKwh() - level));
    }
}
