package org.fleetlang.solver.bookings.instance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fleetlang.model.Charger;
import org.fleetlang.model.Closure;
import org.fleetlang.model.Curve;
import org.fleetlang.model.Place;
import org.fleetlang.model.Problem;
import org.fleetlang.model.Window;
import org.fleetlang.model.physics.Charging;
import org.fleetlang.model.physics.Network;

/** When each station can give what to a vehicle, given its tariffs, its closures and the charges of others. */
public final class Stations {
    /** Less spare power than this is not worth a plug. */
    private static final double LEAST_KW = 0.01;

    /** A plug and some power, held for a time. */
    public record Use(int place, Charger charger, double start, double end, double kw) {}

    private final Network network;
    private final Map<Integer, List<Window>> closures = new HashMap<>();
    /** After this, nothing changes but the daily prices. */
    public final double horizon;

    /** Prices are followed until a day after {@code lastEvent} and the last closure. */
    Stations(Problem problem, Network network, double lastEvent) {
        this.network = network;
        double last = lastEvent;
        for (Closure closure : problem.disruptions().closures()) {
            Window during = closure.during();
            closures.computeIfAbsent(network.index(closure.station()), place -> new ArrayList<>())
                    .add(during);
            last = Math.max(last, Double.isFinite(during.until()) ? during.until() : during.from());
        }
        horizon = last + Curve.DAY;
    }

    /** Whether vehicles can get in each other's way there. */
    static boolean isLimited(Place place, long vehicles) {
        double mostKw = place.chargers().stream()
                .mapToDouble(charger -> charger.powerKw().max())
                .max()
                .orElse(0);
        return vehicles > 1
                && (place.gridKw() < vehicles * mostKw
                        || place.chargers().stream()
                                .anyMatch(charger -> charger.plugs() > 0 && charger.plugs() < vehicles));
    }

    /** What is really on offer between two times. */
    public List<Slot> slots(FleetModel fleet, int place, double from, double until, List<Use> others) {
        List<Slot> slots = new ArrayList<>();
        Place station = network.place(place);
        if (fleet.high <= fleet.low || station.chargers().isEmpty()) {
            return slots;
        }
        double start = from;
        while (start < until) {
            double moment = start + Instance.SLACK_SECONDS;
            double end = Math.min(until, nextChange(place, moment, others));
            if (end > horizon && end < until) {
                return append(slots, start, end, supplies(fleet, place, moment, others));
            }
            append(slots, start, end, supplies(fleet, place, moment, others));
            start = end;
        }
        return slots;
    }

    /** Slots with one supply each, that no real way of charging there alone can beat. */
    public List<Slot> idealSlots(FleetModel fleet, int place, double from, double until) {
        List<Slot> real = slots(fleet, place, from, until, List.of());
        List<Slot> ideal = new ArrayList<>();
        for (Slot slot : real) {
            ideal.add(
                    slot.supplies().size() == 1
                            ? slot
                            : new Slot(slot.start(), slot.end(), List.of(Supply.bestOf(slot.supplies()))));
        }
        if (isCutShort(real, until)) {
            Place station = network.place(place);
            List<Supply> cheapest = station.chargers().stream()
                    .filter(charger -> charger.plugs() > 0)
                    .map(charger -> Supply.of(
                            new Charging(fleet.vehicle, charger, station.gridKw()),
                            charger.pricePerKwh().min(),
                            fleet.prices))
                    .toList();
            ideal.add(new Slot(real.get(real.size() - 1).end(), until, List.of(Supply.bestOf(cheapest))));
        }
        return ideal;
    }

    /** Whether these slots stop at the horizon although a vehicle could stay longer. */
    public boolean isCutShort(List<Slot> slots, double until) {
        double end = slots.isEmpty() ? until : slots.get(slots.size() - 1).end();
        return end > horizon && end < until;
    }

    /** Adds a slot, or lengthens the last one where nothing has changed. */
    private static List<Slot> append(List<Slot> slots, double start, double end, List<Supply> supplies) {
        Slot last = slots.isEmpty() ? null : slots.get(slots.size() - 1);
        if (last != null && last.end() == start && alike(last.supplies(), supplies)) {
            slots.set(slots.size() - 1, new Slot(last.start(), end, supplies));
        } else if (!supplies.isEmpty()) {
            slots.add(new Slot(start, end, supplies));
        }
        return slots;
    }

    private static boolean alike(List<Supply> some, List<Supply> others) {
        return some.size() == others.size()
                && IntStream.range(0, some.size())
                        .allMatch(k -> some.get(k).charging.equals(others.get(k).charging)
                                && Arrays.equals(some.get(k).unitCost, others.get(k).unitCost));
    }

    private double nextChange(int place, double time, List<Use> others) {
        double next = Double.POSITIVE_INFINITY;
        for (Charger charger : network.place(place).chargers()) {
            next = Math.min(next, charger.pricePerKwh().nextChange(time));
        }
        for (Window closure : closures.getOrDefault(place, List.of())) {
            next = Math.min(next, nextEdge(closure.from(), closure.until(), time));
        }
        for (Use use : others) {
            next = Math.min(next, nextEdge(use.start(), use.end(), time));
        }
        return next;
    }

    private static double nextEdge(double start, double end, double time) {
        return start > time ? start : end > time ? end : Double.POSITIVE_INFINITY;
    }

    private List<Supply> supplies(FleetModel fleet, int place, double time, List<Use> others) {
        List<Supply> supplies = new ArrayList<>();
        for (Window closure : closures.getOrDefault(place, List.of())) {
            if (closure.from() <= time && time < closure.until()) {
                return supplies;
            }
        }
        Place station = network.place(place);
        for (Charger charger : station.chargers()) {
            int freePlugs = charger.plugs();
            double spareKw = station.gridKw();
            for (Use use : others) {
                if (use.start() <= time && time < use.end()) {
                    freePlugs -= use.charger().equals(charger) ? 1 : 0;
                    spareKw -= use.kw();
                }
            }
            if (freePlugs > 0 && spareKw >= Math.min(LEAST_KW, station.gridKw())) {
                double peakKw = Math.min(
                        charger.powerKw().max(), fleet.vehicle.powerKw().max());
                Charging charging =
                        new Charging(fleet.vehicle, charger, spareKw < peakKw ? spareKw : Double.POSITIVE_INFINITY);
                supplies.add(Supply.of(charging, charger.pricePerKwh().atTime(time), fleet.prices));
            }
        }
        return supplies;
    }
}
