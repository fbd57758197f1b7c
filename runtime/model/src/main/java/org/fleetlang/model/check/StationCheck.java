package org.fleetlang.model.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.fleetlang.model.Charger;
import org.fleetlang.model.Closure;
import org.fleetlang.model.Place;
import org.fleetlang.model.Problem;
import org.fleetlang.model.physics.Charging;
import org.fleetlang.model.plan.Activity;
import org.fleetlang.model.text.Words;

/** Holds all charges against each station's plugs, grid cap and closures. */
final class StationCheck {
    private final Ledger ledger;
    private final Map<String, List<Closure>> closures;
    private final Map<Resource, List<Change>> plugs = new LinkedHashMap<>();
    private final Map<Resource, List<Change>> power = new LinkedHashMap<>();

    private record Resource(String name, double capacity) {}

    private record Change(double time, double amount, String vehicle) {}

    StationCheck(Problem problem, Ledger ledger) {
        this.ledger = ledger;
        closures = problem.disruptions().closures().stream().collect(Collectors.groupingBy(Closure::station));
    }

    void book(String vehicle, Place station, Charger charger, Activity.Charge charge, List<Charging.Flow> flows) {
        if (!charger.hasUnlimitedPlugs()) {
            String name = station.chargers().size() == 1
                    ? station.name()
                    : station.name() + " (charger " + charger.name() + ")";
            use(plugs, new Resource(name, charger.plugs()), vehicle, charge.start(), charge.end(), 1);
        }
        if (station.hasGridCap()) {
            flows.forEach(flow -> use(
                    power,
                    new Resource(station.name(), station.gridKw()),
                    vehicle,
                    flow.start(),
                    flow.end(),
                    flow.kw()));
        }
        for (Closure closure : closures.getOrDefault(station.name(), List.of())) {
            double from = Math.max(charge.start(), closure.during().from());
            double overlap = Math.min(charge.end(), closure.during().until()) - from;
            if (overlap > Tolerance.SECONDS) {
                ledger.broken(
                        Rule.CLOSURE,
                        vehicle,
                        from,
                        "charges at " + station.name() + " for " + Words.duration(overlap) + " while it is closed");
            }
        }
    }

    void check() {
        plugs.forEach((charger, changes) -> sweep(
                changes,
                charger.capacity(),
                (change, used) -> ledger.broken(
                        Rule.PLUGS,
                        change.vehicle(),
                        change.time(),
                        "takes plug number " + Math.round(used) + " at " + charger.name() + ", which has "
                                + Math.round(charger.capacity()))));
        power.forEach((station, changes) -> sweep(
                changes,
                station.capacity(),
                (change, used) -> ledger.broken(
                        Rule.GRID,
                        change.vehicle(),
                        change.time(),
                        "takes " + station.name() + " " + Words.number(used - station.capacity(), 3)
                                + " kW over its grid cap of " + Words.power(station.capacity()))));
    }

    private static void use(
            Map<Resource, List<Change>> uses,
            Resource resource,
            String vehicle,
            double start,
            double end,
            double amount) {
        if (end - start > Tolerance.SECONDS) {
            List<Change> changes = uses.computeIfAbsent(resource, key -> new ArrayList<>());
            changes.add(new Change(start + Tolerance.SECONDS, amount, vehicle));
            changes.add(new Change(end, -amount, vehicle));
        }
    }

    private static void sweep(List<Change> changes, double capacity, BiConsumer<Change, Double> overload) {
        changes.sort(Comparator.comparingDouble(Change::time).thenComparingDouble(Change::amount));
        double used = 0;
        for (Change change : changes) {
            used += change.amount();
            if (change.amount() > 0 && used > capacity + Tolerance.KW) {
                overload.accept(change, used);
            }
        }
    }
}
