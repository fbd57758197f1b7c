package org.fleetlang.solver.delivery.baseline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.fleetlang.solver.delivery.instance.Outlet;
import org.fleetlang.solver.delivery.instance.Site;
import org.fleetlang.solver.delivery.instance.Truck;
import org.fleetlang.solver.delivery.instance.Way;
import org.fleetlang.solver.delivery.schedule.Calendar;
import org.fleetlang.solver.delivery.schedule.Driver;
import org.fleetlang.solver.delivery.schedule.Schedule;
import org.fleetlang.solver.delivery.schedule.State;
import org.fleetlang.solver.delivery.schedule.Step;
import org.jspecify.annotations.Nullable;

/**
 * A day with the paper's frozen decisions: when the next stop and a station after it are out of range, the truck fills
 * up at the nearest station's standard charger.
 */
final class CoarseDay {
    private final Truck truck;
    private final Driver driver;
    private final State state = new State();
    private final List<Step> steps = new ArrayList<>();
    private final double departure;

    private CoarseDay(Truck truck, Calendar calendar, double departure) {
        this.truck = truck;
        this.departure = departure;
        driver = new Driver(truck, calendar);
    }

    /** The day for these stops, or null if it breaks a rule. */
    static @Nullable Schedule of(Truck truck, int[] stops, double departure, Calendar calendar) {
        return new CoarseDay(truck, calendar, departure).through(stops);
    }

    private @Nullable Schedule through(int[] stops) {
        if (state.reset(truck, truck.stops.preloadOf(stops)).load > truck.payload) {
            return null;
        }
        for (int stop : stops) {
            int node = truck.stops.node[stop];
            double load = state.load + truck.stops.loading[stop];
            double toStation = truck.battery.floor() + truck.stations.nearestKm(node) * truck.battery.kwhPerKm(load);
            double toFinish = truck.battery.reserve() + kwh(node, truck.finish, load);
            double least = truck.battery.limits() ? Math.min(toStation, toFinish) : 0;
            if (!chargeFor(node, least)
                    || !take(Step.serve(node, stop, truck.windows.open[stop]))
                    || state.load > truck.payload) {
                return null;
            }
        }
        boolean home = chargeFor(truck.finish, truck.battery.reserve()) && take(Step.drive(truck.finish));
        return home ? driver.schedule(steps.toArray(Step[]::new)) : null;
    }

    /** Fills up until the truck can arrive at a node with the least level: first nearby, then ever closer to it. */
    private boolean chargeFor(int node, double least) {
        boolean filled = false;
        while (state.level - kwh(state.node, node, state.load) < least) {
            Site site = null;
            double nearest = filled ? truck.legs.km(state.node, node) : Double.POSITIVE_INFINITY;
            for (Site other : truck.stations.all()) {
                double km = filled ? truck.legs.km(other.node, node) : truck.legs.km(state.node, other.node);
                boolean endsTheDay = node == truck.finish && other.node == node;
                if (km < nearest
                        && !endsTheDay
                        && state.level - kwh(state.node, other.node, state.load) >= truck.battery.floor()) {
                    nearest = km;
                    site = other;
                }
            }
            if (site == null
                    || !take(Step.drive(site.node))
                    || !take(Step.charge(standard(site), truck.battery.ceiling()))) {
                return false;
            }
            filled = true;
        }
        return true;
    }

    /** The charger of middle power. */
    private Outlet standard(Site site) {
        Outlet[] outlets = truck.stations.outlets(site).clone();
        Arrays.sort(outlets, Comparator.comparingDouble(outlet -> outlet.curve().powerAt(truck.battery.floor())));
        return outlets[outlets.length / 2];
    }

    private double kwh(int from, int to, double load) {
        Way way = from == to || !truck.battery.limits() ? null : truck.legs.way(from, to, 0);
        return way == null ? 0 : way.km * truck.battery.kwhPerKm(load);
    }

    private boolean take(Step step) {
        steps.add(step.leaving(departure));
        return driver.performSafely(state, step);
    }
}
