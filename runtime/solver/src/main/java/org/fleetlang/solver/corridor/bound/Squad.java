package org.fleetlang.solver.corridor.bound;

import java.util.ArrayList;
import java.util.List;
import org.fleetlang.solver.corridor.trip.Mission;

/** Trucks of one fleet that answer the tolls as one. A large fleet is several squads, so that it can spread over the plugs. */
final class Squad {
    private static final int FEWEST_SQUADS = 24;
    /** A squad tries to end at most this much later than last time. */
    private static final double LOOK_AHEAD = 7200;

    final Mission mission;
    final int trucks;
    List<Market.Purchase> purchases = List.of();
    /** About what one of its trucks costs under the last tolls. */
    double cost;

    private final FreeBound bound;
    private double finish;

    private Squad(FreeBound bound, int trucks) {
        this.bound = bound;
        this.trucks = trucks;
        mission = bound.mission();
        cost = bound.cost();
        finish = bound.earliestFinish() + LOOK_AHEAD;
    }

    static List<Squad> form(List<FreeBound> bounds, int allTrucks) {
        int size = Math.max(1, allTrucks / FEWEST_SQUADS);
        List<Squad> squads = new ArrayList<>();
        for (FreeBound bound : bounds) {
            for (int left = bound.mission().trucks; left > 0; left -= size) {
                squads.add(new Squad(bound, Math.min(size, left)));
            }
        }
        return squads;
    }

    void route(Tolls tolls, double levels, Scratch scratch) {
        double legWorth = mission.corridor().legWorth();
        double horizon = bound.horizon(cost + legWorth / 2);
        double tried = Math.min(horizon, finish + LOOK_AHEAD);
        TimedTrip trip = new TimedTrip(mission, tolls, Grain.of(mission, levels, false), tried, scratch);
        double found = trip.solve();
        double later = bound.costIfLaterThan(horizon);
        // A truck that can wait for free until the tolls end makes no demand.
        boolean waits = found > later && later <= cost;
        purchases = waits ? List.of() : trip.purchases();
        cost = Double.isFinite(found) ? found : cost + legWorth;
        finish = Double.isFinite(found) ? trip.finishTime() : tried;
    }
}
