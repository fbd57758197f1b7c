package org.fleetlang.solver.corridor.trip;

import java.util.List;
import java.util.stream.IntStream;
import org.fleetlang.model.Fleet;
import org.fleetlang.model.physics.Link;

/** What some interchangeable trucks still have to do: a whole fleet's day, or the rest of one truck's. */
public final class Mission {
    public final int index;
    public final Fleet fleet;
    public final int trucks;
    public final Standing start;
    public final int first;
    public final int last;
    /** The latest time of the first drive. */
    public final double leaveBy;
    /** The hard limit on the arrival. */
    public final double latest;

    public final double low;
    public final double high;
    public final double reserve;
    /** Its top speed, no higher than the traffic's. */
    public final double kmh;

    public final Prices prices;
    public final Rests rests;

    private final Corridor corridor;
    private final List<List<Outlet>> outlets;
    private final double[] aloneKwh;
    private final double[] leastSeconds;
    private final double[] secondsToGo;
    private final boolean[] steady;

    Mission(Corridor corridor, int index, Fleet fleet, int trucks, Standing start, Rests rests) {
        this.corridor = corridor;
        this.index = index;
        this.fleet = fleet;
        this.trucks = trucks;
        this.start = start;
        this.rests = rests;
        first = start.stop;
        last = corridor.stop(fleet.finish());
        leaveBy = first == corridor.stop(fleet.home()) ? fleet.depart().until() : Double.POSITIVE_INFINITY;
        latest = corridor.problem().ratesOf(fleet).latenessPerHour() == null
                ? Math.min(fleet.due(), fleet.latest())
                : fleet.latest();
        low = fleet.vehicle().lowKwh();
        high = fleet.vehicle().highKwh();
        reserve = fleet.reserveKwh();
        kmh = corridor.topSpeed(fleet.vehicle());
        prices = Prices.of(corridor.problem(), fleet);
        outlets = corridor.outletsOf(fleet.vehicle());
        aloneKwh = new double[corridor.stops()];
        leastSeconds = new double[corridor.stops()];
        secondsToGo = new double[corridor.stops()];
        steady = new boolean[corridor.stops()];
        for (int stop = last - 1; stop >= first; stop--) {
            Link leg = corridor.leg(stop);
            aloneKwh[stop] = leg.km() * fleet.vehicle().kwhPerKm(0);
            leastSeconds[stop] = leg.leastSeconds(kmh);
            secondsToGo[stop] = secondsToGo[stop + 1] + leastSeconds[stop];
            steady[stop] = !leg.timeDependent();
        }
    }

    public Corridor corridor() {
        return corridor;
    }

    public boolean drivesFrom(int stop) {
        return first <= stop && stop < last;
    }

    /** The ways to charge at a stop; of one bank's, the fastest comes first. */
    public List<Outlet> outlets(int stop) {
        return outlets.get(stop);
    }

    /** The energy for the leg from a stop. */
    public double kwh(int stop, boolean drafting) {
        return drafting ? aloneKwh[stop] * (1 - corridor.saving()) : aloneKwh[stop];
    }

    /** The least level with which it may arrive at a stop. */
    public double floor(int stop) {
        return stop == last ? reserve : low;
    }

    public double driveSeconds(int stop, double depart, double pace) {
        return steady[stop] && pace == kmh
                ? leastSeconds[stop]
                : corridor.leg(stop).seconds(depart, pace);
    }

    /** The least driving time from a stop to the finish. */
    public double secondsToGo(int stop) {
        return secondsToGo[stop];
    }

    /** The least driving time from the start to a stop. */
    public double secondsTo(int stop) {
        return secondsToGo[first] - secondsToGo[stop];
    }

    /** How long it would drive from the start of the route to its first stop. */
    public double secondsFromOrigin() {
        return IntStream.range(0, first)
                .mapToDouble(stop -> corridor.leg(stop).leastSeconds(kmh))
                .sum();
    }

    public double earliestDeparture(int stop) {
        return start.ready + secondsTo(stop);
    }

    public double latestDeparture(int stop) {
        return Math.min(stop == first ? leaveBy : latest, latest - secondsToGo[stop]);
    }

    /** Whether their hard limits let two trucks leave a stop together. */
    public boolean mayMeet(Mission other, int stop) {
        return drivesFrom(stop)
                && other.drivesFrom(stop)
                && Math.max(earliestDeparture(stop), other.earliestDeparture(stop))
                        <= Math.min(latestDeparture(stop), other.latestDeparture(stop)) + Corridor.SLACK_SECONDS;
    }

    /** The cost that no decision changes. */
    public double fixedCost() {
        return prices.vehicle() + prices.distance() * corridor.km(first, last);
    }

    public double latenessCost(double arrival) {
        return prices.lateness() == 0 ? 0 : prices.lateness() * Math.max(0, arrival - fleet.due());
    }
}
