package org.fleetlang.solver.delivery.instance;

import java.util.Arrays;
import java.util.List;
import org.fleetlang.model.Fleet;
import org.fleetlang.model.RestRule;
import org.fleetlang.solver.spi.VehicleState;
import org.jspecify.annotations.Nullable;

/** Interchangeable vehicles: those of a fleet that are at home, or a single one with a past or a setback. */
public final class Truck {
    /** Typical traffic is judged over at most this much of the day. */
    private static final double WORKING_DAY = 12 * Units.HOUR;

    private static final int SAMPLED_STOPS = 50;

    /** A tour passes many stops and charges near the best of them, so its detour is shorter than the mean distance. */
    private static final double DETOUR_SHARE = 0.5;

    public final int index;
    public final Fleet fleet;

    /** The plan's ids of its vehicles. */
    public final List<String> ids;

    public final @Nullable VehicleState past;
    public final Start start;
    public final int finish;
    public final double payload;
    public final Shift shift;
    public final Rates rates;
    public final Battery battery;
    public final Rest[] rests;
    public final double[] drivenAtStart;
    public final Stops stops;
    public final Windows windows;
    public final Legs legs;
    public final Stations stations;

    /** How much longer than at best a drive typically takes. */
    public final double slowness;

    /** What a second outside a window typically costs. */
    public final double missRate;

    private final double perKm;
    private final double perSecond;
    private final double surchargePerKwh;
    private final double stopCost;
    private final double gainPerKwh;
    private final boolean paysForTime;
    private final boolean simple;
    private final boolean drivesByTheClock;

    Truck(int index, Fleet fleet, List<String> ids, @Nullable VehicleState past, Start start, Parts parts) {
        this.index = index;
        this.fleet = fleet;
        this.ids = ids;
        this.past = past;
        this.start = start;
        finish = parts.nodes.of(fleet.finish());
        payload = fleet.vehicle().payloadKg() * (1 + 1e-10);
        shift = Shift.of(parts.problem, fleet);
        rates = Rates.of(parts.problem, fleet);
        battery = Battery.of(fleet, parts.problem.fullRecharge());
        List<RestRule.Every> rules = Parts.restsOf(fleet);
        rests = rules.stream()
                .map(rule -> new Rest(rule.seconds(), rule.drivingSeconds()))
                .toArray(Rest[]::new);
        drivenAtStart = rules.stream()
                .mapToDouble(rule -> past == null ? 0 : past.drivenSinceRest(rule))
                .toArray();
        stops = parts.stops;
        windows = parts.windows(fleet);
        legs = parts.legs(fleet);
        stations = parts.stations(fleet, battery, rates);
        slowness = legs.atlas.slowness(start.time(), Math.min(shift.due(), start.time() + WORKING_DAY));
        missRate = Math.max(windows.meanLateRate(), shift.due() < shift.latest() ? rates.lateFinish() : 0);
        perKm = rates.distance();
        perSecond = rates.driving();

        gainPerKwh = battery.limits() ? Math.max(0, rates.overnight() - stations.cheapestKwh) : 0;
        boolean soft = windows.anySoft() || shift.due() < shift.latest();
        paysForTime = soft || rates.labor() > 0;
        boolean leavesFreely = Double.isInfinite(shift.lastDeparture())
                || !Double.isNaN(start.arrived())
                || (start.time() <= shift.lastDeparture() && !parts.hasWorkAt(start.node()));
        simple = !soft && leavesFreely && rests.length == 0 && legs.atlas.isFixed();
        surchargePerKwh =
                Math.max(0, (chargesLinearly() ? stations.cheapestKwh : stations.typicalKwh) - rates.overnight());
        stopCost = chargesLinearly() || stations.all().length == 0 ? 0 : typicalDetour();
        drivesByTheClock = legs.atlas.changesWithTime() && (perSecond > 0 || rests.length > 0);
    }

    /** What the way to a station costs, judged by how far the first stops are from one. */
    private double typicalDetour() {
        double km = Arrays.stream(stops.node)
                .filter(node -> node != Stops.NONE)
                .limit(SAMPLED_STOPS)
                .mapToDouble(stations::nearestKm)
                .filter(Double::isFinite)
                .average()
                .orElse(0);
        double seconds = km * legs.secondsPerKm() * slowness;
        return DETOUR_SHARE
                * (drivingCost(km, seconds) + rates.labor() * seconds + km * battery.kwhPerKm(0) * stations.typicalKwh);
    }

    /** Whether a tour's running totals give its exact cost, so that it needs no scheduling. */
    public boolean isPlain() {
        return simple && !battery.limits();
    }

    /** Whether only the detours to its stations matter, and not how its charging is spread over them. */
    public boolean chargesLinearly() {
        boolean leftoverIsFree = stations.cheapestKwh == rates.overnight();
        return simple
                && battery.limits()
                && !paysForTime
                && stations.uniform
                && gainPerKwh == 0
                && (leftoverIsFree || !battery.fillsUp());
    }

    /** Whether it pays for labor or may miss a window. */
    public boolean paysForTime() {
        return paysForTime;
    }

    /** Whether waiting before a drive can make it cheaper or spare a rest. */
    public boolean drivesByTheClock() {
        return drivesByTheClock;
    }

    public boolean timingMatters() {
        return paysForTime || drivesByTheClock || stations.tariffs;
    }

    public boolean mayTake(Job job) {
        if (job.carrier() >= 0) {
            return job.carrier() == index;
        }
        return job.paired() || Stops.isPickup(job.first()) || !start.underway();
    }

    /** The latest moment from which its labor can be counted. */
    public double latestStart() {
        return start.underway() ? start.time() : Math.max(start.time(), shift.lastDeparture());
    }

    public double drivingCost(double km, double seconds) {
        return perKm * km + perSecond * seconds;
    }

    /** What a day that uses so much energy is likely to pay for it. Exact, detours apart, for linear charging. */
    public double energyCost(double kwh) {
        double lacking = kwh - (start.level() - battery.reserve());
        return rates.overnight() * kwh
                + (lacking > 0
                        ? surchargePerKwh * lacking + stopCost * (1 + Math.floor(lacking / battery.usable()))
                        : 0);
    }

    /** The most energy that a day can use. */
    public double mostEnergy() {
        return stations.all().length > 0 ? Double.POSITIVE_INFINITY : start.level() - battery.reserve() + 1e-6;
    }

    /** What a kWh saves at most when it is bought on the way and not overnight. */
    public double gainPerKwh() {
        return gainPerKwh;
    }
}
