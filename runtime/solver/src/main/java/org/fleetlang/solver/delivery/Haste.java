package org.fleetlang.solver.delivery;

import org.fleetlang.model.text.Words;
import org.fleetlang.solver.delivery.instance.Instance;
import org.fleetlang.solver.delivery.instance.Job;
import org.fleetlang.solver.delivery.instance.Rest;
import org.fleetlang.solver.delivery.instance.Truck;

/**
 * The earliest that a truck can be at a job's stops and at its finish, counting only the charging and the rests that no
 * plan avoids: the best power without a detour, the least consumption and the fastest traffic. A limit that it misses
 * is therefore missed by every plan.
 */
final class Haste {
    private static final double SLACK_SECONDS = 0.05;

    private final Instance instance;
    private final Truck truck;
    private double km;
    private double driving;
    private double serving;
    private double charging;
    private double resting;
    private double clock;
    private int node;
    private double excess;
    private String miss = "";

    Haste(Instance instance, Truck truck, Job job) {
        this.instance = instance;
        this.truck = truck;
        node = truck.start.node();
        clock = truck.start.time();
        for (int stop : job.stops()) {
            goTo(truck.stops.node[stop], truck.battery.floor(), truck.windows.hardClose[stop]);
            clock = Math.max(clock, truck.windows.hardOpen[stop]) + truck.stops.service[stop];
            serving += truck.stops.service[stop];
        }
        goTo(truck.finish, truck.battery.reserve(), truck.shift.latest());
    }

    /** By how much the first hard limit is missed, or zero. */
    double excess() {
        return excess;
    }

    String describe() {
        return miss;
    }

    /** What the trip takes at least. */
    String burden() {
        return Words.distance(km, instance.problem.distanceUnit()) + " and " + Words.duration(driving) + " of driving"
                + (charging > 0 ? ", " + Words.duration(charging) + " of charging" : "")
                + (resting > 0 ? ", " + Words.duration(resting) + " of rest" : "");
    }

    private void goTo(int next, double leastLevel, double limit) {
        double seconds = truck.legs.seconds(node, next);
        km += truck.legs.km(node, next);
        driving += seconds;
        node = next;
        double leastKwhPerKm = Math.min(
                truck.fleet.vehicle().kwhPerKm(0), truck.fleet.vehicle().kwhPerKm(1));
        double lacking = km * leastKwhPerKm + leastLevel - truck.start.level();
        charging = truck.stations.all().length == 0 ? 0 : Math.max(0, lacking) * truck.stations.secondsPerKwh;
        for (Rest rest : truck.rests) {
            resting = Math.max(resting, Math.max(0, Math.ceil(driving / rest.every() - 1e-5) - 1) * rest.length());
        }
        // Service and charging count as pause.
        clock = Math.max(clock + seconds, truck.start.time() + driving + Math.max(serving + charging, resting));
        if (excess == 0 && clock > limit + SLACK_SECONDS) {
            excess = clock - limit;
            String who = truck.past == null ? "a vehicle of " + truck.fleet.name() : truck.ids.get(0);
            miss = "after at least " + burden() + ", " + who + " gets to "
                    + instance.place(next).name() + " at "
                    + Words.clock(clock) + " at the earliest, " + Words.duration(excess)
                    + " after the last allowed time of "
                    + Words.clock(limit);
        }
    }
}
