package org.fleetlang.solver.corridor.trip;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import org.fleetlang.model.Charger;
import org.fleetlang.model.Closure;
import org.fleetlang.model.CostTerm;
import org.fleetlang.model.Place;
import org.fleetlang.model.Problem;
import org.fleetlang.model.Vehicle;
import org.fleetlang.model.Window;
import org.fleetlang.model.plan.Activity;
import org.jspecify.annotations.Nullable;

/** The chargers along the route, and the ways in which each type of truck can use them. */
final class Stations {
    private static final double UNCAPPED = Double.POSITIVE_INFINITY;

    private final List<Bank> banks = new ArrayList<>();
    private final Map<Vehicle, List<List<Outlet>>> outlets = new HashMap<>();
    private final int[] passing;
    private final double energyWeight;

    Stations(Problem problem, List<Place> stops, int[] passing) {
        this.passing = passing;
        energyWeight = problem.weight(CostTerm.ENERGY);
        for (int stop = 0; stop < stops.size(); stop++) {
            Place place = stops.get(stop);
            List<Window> closures = problem.disruptions().closures().stream()
                    .filter(closure -> closure.station().equals(place.name()))
                    .map(Closure::during)
                    .toList();
            for (Charger charger : place.chargers()) {
                if (charger.plugs() > 0) {
                    banks.add(new Bank(
                            banks.size(), stop, charger, place.gridKw(), closures, charger.plugs() < passing[stop]));
                }
            }
        }
        problem.fleets().forEach(fleet -> outlets.computeIfAbsent(fleet.vehicle(), this::findOutlets));
    }

    List<Bank> banks() {
        return banks;
    }

    List<List<Outlet>> outletsOf(Vehicle vehicle) {
        return Objects.requireNonNull(outlets.get(vehicle));
    }

    /** The outlet that a planned charge uses, or null if the stop has no such charger. */
    @Nullable
    Outlet outletFor(Vehicle vehicle, int stop, Activity.Charge charge) {
        for (Bank bank : banks) {
            if (bank.stop() == stop
                    && vehicle.hasBattery()
                    && (charge.charger() == null
                            || charge.charger().equals(bank.charger().name()))) {
                double cap = bank.hasGridCap() ? Objects.requireNonNullElse(charge.kw(), UNCAPPED) : UNCAPPED;
                return new Outlet(bank, vehicle, cap, energyWeight);
            }
        }
        return null;
    }

    private List<List<Outlet>> findOutlets(Vehicle vehicle) {
        List<List<Outlet>> found = new ArrayList<>();
        for (int stop = 0; stop < passing.length; stop++) {
            found.add(new ArrayList<>());
        }
        for (Bank bank : vehicle.hasBattery() ? banks : List.<Bank>of()) {
            Outlet full = new Outlet(bank, vehicle, UNCAPPED, energyWeight);
            caps(bank, full.peakKw())
                    .forEach(cap -> found.get(bank.stop()).add(new Outlet(bank, vehicle, cap, energyWeight)));
        }
        return found;
    }

    /** Under a grid cap: full power, an even share that lets one more truck charge, and what the full ones leave over. */
    private DoubleStream caps(Bank bank, double peakKw) {
        double grid = bank.gridKw();
        double offered = banks.stream()
                .filter(other -> other.stop() == bank.stop())
                .mapToDouble(other -> Math.min(other.plugs(), passing[bank.stop()])
                        * other.charger().powerKw().max())
                .sum();
        if (offered <= grid) {
            return DoubleStream.of(UNCAPPED);
        }
        double atFullPower = Math.floor(grid / peakKw);
        double leftOver = grid - atFullPower * peakKw;
        DoubleStream lower =
                atFullPower == 0 ? DoubleStream.of(grid / 2) : DoubleStream.of(grid / (atFullPower + 1), leftOver);
        return DoubleStream.concat(
                        DoubleStream.of(atFullPower == 0 ? grid : UNCAPPED),
                        lower.filter(kw -> kw >= Math.min(grid, peakKw) / 10))
                .distinct();
    }
}
