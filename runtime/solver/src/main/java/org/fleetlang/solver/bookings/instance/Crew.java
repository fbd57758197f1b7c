package org.fleetlang.solver.bookings.instance;

import java.util.BitSet;
import java.util.List;
import org.fleetlang.model.plan.Activity;
import org.fleetlang.solver.spi.VehicleState;
import org.jspecify.annotations.Nullable;

/** Vehicles of one fleet that start alike: all those at home, or one that is under way or held back. */
public final class Crew {
    public final int index;
    public final FleetModel fleet;
    public final List<String> ids;
    /** How many of them can be of use: no more than there are bookings. */
    public final int size;
    /** The number of its first vehicle among those of all crews. */
    public final int firstVehicle;

    public final List<Activity> done;
    public final int place;
    public final double ready;
    public final double level;
    public final boolean mayCharge;
    public final Fatigue fatigue;
    public final List<Slot> idealSlots;

    private final Instance instance;
    private final Roads.@Nullable Ideal[] outward;
    private final BitSet outwardKnown = new BitSet();

    /** All the vehicles with these ids are in this state. */
    Crew(Instance instance, FleetModel fleet, VehicleState state, List<String> ids) {
        this.instance = instance;
        this.fleet = fleet;
        this.ids = ids;
        index = instance.crews.size();
        size = Math.min(ids.size(), Math.max(1, instance.size));
        firstVehicle = instance.crews.stream().mapToInt(crew -> crew.size).sum();
        done = state.done();
        place = instance.network.index(state.place());
        ready = Math.max(state.ready(), fleet.fleet.depart().from());
        level = state.energyKwh();
        mayCharge = done.isEmpty() || !(done.get(done.size() - 1) instanceof Activity.Drive);
        fatigue = Fatigue.of(fleet, state, ready);
        idealSlots = mayCharge ? instance.stations.idealSlots(fleet, place, ready, fleet.lastArrival) : List.of();
        outward = new Roads.Ideal[instance.size];
    }

    /** Whether its day has begun, so that it must reach its finish even with nothing more to serve. */
    public boolean begun() {
        return !done.isEmpty();
    }

    /** What using a vehicle costs before anything happens; the energy that it ends with is credited at the finish. */
    public double fixedCost() {
        return (begun() ? 0 : fleet.prices.vehicle()) + fleet.prices.overnight() * level;
    }

    /** Whether it may stay where it is, with its day over. */
    public boolean mayStop() {
        return begun() && place == fleet.finish && !(done.get(done.size() - 1) instanceof Activity.Charge);
    }

    /** When its next drive must start at the latest. */
    public double lastDeparture() {
        return fatigue.hasLeft()
                ? Double.POSITIVE_INFINITY
                : fleet.fleet.depart().until();
    }

    /** The ideal trip to a first booking; null if none arrives in time. */
    public Roads.@Nullable Ideal outward(int booking) {
        if (!outwardKnown.get(booking)) {
            outwardKnown.set(booking);
            outward[booking] = trip(instance.place[booking], instance.time[booking]);
        }
        return outward[booking];
    }

    /** The ideal trip straight to the finish; null if none arrives in time. */
    public Roads.@Nullable Ideal homeward() {
        return trip(fleet.finish, fleet.lastArrival);
    }

    /** The labor up to a first booking, charging at home apart. */
    public double laborUntil(int booking, Roads.Ideal trip) {
        return fleet.prices.labor() * (instance.time[booking] - (begun() ? paidUntil() : trip.leave()));
    }

    /** Up to when the labor of a day that has begun is paid whatever happens. */
    public double paidUntil() {
        return mayStop() ? done.get(done.size() - 1).end() : ready;
    }

    private Roads.@Nullable Ideal trip(int to, double by) {
        Roads.Ideal trip = fleet.arcs.roads.ideal(place, to, ready, by);
        if (trip == null || to == place) {
            return trip;
        }
        double leave = Math.min(trip.leave(), lastDeparture());
        return leave < ready ? null : new Roads.Ideal(trip.km(), trip.seconds(), leave);
    }
}
