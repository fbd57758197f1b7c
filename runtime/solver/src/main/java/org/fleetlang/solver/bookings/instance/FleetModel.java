package org.fleetlang.solver.bookings.instance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fleetlang.model.Fleet;
import org.fleetlang.model.Problem;
import org.fleetlang.model.RestRule;
import org.fleetlang.model.Vehicle;
import org.jspecify.annotations.Nullable;

/** A fleet in the planner's terms. */
public final class FleetModel {
    public final Fleet fleet;
    public final Vehicle vehicle;
    public final Prices prices;
    public final Arcs arcs;
    public final int finish;
    public final double low;
    public final double high;
    public final double reserve;
    public final double kwhPerKm;
    /** When the day must be over. */
    public final double lastArrival;

    public final List<RestRule.Every> rests = new ArrayList<>();
    public final List<Crew> crews = new ArrayList<>();

    private final Instance instance;
    private final List<@Nullable List<Slot>> idealSlots;
    private final Roads.@Nullable Ideal[] homeward;
    private final BitSet homewardKnown = new BitSet();
    private double cheapestKwh = Double.NaN;

    FleetModel(Instance instance, Fleet fleet, Arcs arcs) {
        this.instance = instance;
        this.fleet = fleet;
        this.arcs = arcs;
        Problem problem = instance.problem;
        vehicle = fleet.vehicle();
        prices = Prices.of(problem, fleet);
        finish = instance.network.index(fleet.finish());
        low = vehicle.lowKwh();
        high = vehicle.highKwh();
        reserve = fleet.reserveKwh();
        kwhPerKm = vehicle.kwhPerKm(0);
        lastArrival = problem.ratesOf(fleet).latenessPerHour() == null
                ? Math.min(fleet.due(), fleet.latest())
                : fleet.latest();
        for (RestRule rule : fleet.rests()) {
            if (rule instanceof RestRule.Every every) {
                rests.add(every);
            }
        }
        idealSlots = new ArrayList<>(Collections.nCopies(instance.size, null));
        homeward = new Roads.Ideal[instance.size];
    }

    /** The ideal chances to charge after a booking. */
    public List<Slot> idealSlots(int booking) {
        List<Slot> slots = idealSlots.get(booking);
        if (slots == null) {
            slots = instance.stations.idealSlots(this, instance.place[booking], instance.time[booking], lastArrival);
            idealSlots.set(booking, slots);
        }
        return slots;
    }

    /** The ideal trip from a booking to the finish; null if none arrives in time. */
    public Roads.@Nullable Ideal homeward(int booking) {
        if (!homewardKnown.get(booking)) {
            homewardKnown.set(booking);
            homeward[booking] = arcs.roads.ideal(instance.place[booking], finish, instance.time[booking], lastArrival);
        }
        return homeward[booking];
    }

    /** The least that a kWh costs anywhere; zero if there is nowhere to charge. */
    public double cheapestKwh() {
        if (Double.isNaN(cheapestKwh)) {
            cheapestKwh = supplies()
                    .flatMapToDouble(supply -> Arrays.stream(supply.unitCost))
                    .min()
                    .orElse(0);
        }
        return cheapestKwh;
    }

    /** Every ideal supply that one of its vehicles may meet. */
    public Stream<Supply> supplies() {
        return Stream.concat(
                        IntStream.range(0, instance.size).mapToObj(this::idealSlots),
                        crews.stream().map(crew -> crew.idealSlots))
                .flatMap(List::stream)
                .flatMap(slot -> slot.supplies().stream());
    }

    /** Labor from a time until the day ends, and lateness. */
    public double endCost(double from, double arrival) {
        return prices.labor() * (arrival - from) + prices.lateness() * Math.max(0, arrival - fleet.due());
    }

    public double longestDrive() {
        double longest = Double.POSITIVE_INFINITY;
        for (RestRule.Every rule : rests) {
            longest = Math.min(longest, rule.drivingSeconds());
        }
        return longest;
    }
}
