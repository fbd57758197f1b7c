package org.fleetlang.solver.delivery.instance;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.fleetlang.model.Charger;
import org.fleetlang.model.Closure;
import org.fleetlang.model.CostTerm;
import org.fleetlang.model.Fleet;
import org.fleetlang.model.Place;
import org.fleetlang.model.Problem;
import org.fleetlang.model.Vehicle;
import org.fleetlang.model.physics.Charging;

/** Turns the model's stations into sites and outlets. */
final class Sites {
    /** A site's grid is offered in shares down to this many, and in one share for each of its plugs. */
    private static final int GRID_SHARES = 3;

    private Sites() {}

    static Site[] of(Problem problem, Nodes nodes) {
        long electric = problem.fleets().stream()
                .filter(fleet -> fleet.vehicle().hasBattery())
                .mapToLong(Fleet::count)
                .sum();
        Map<String, List<Closure>> closures =
                problem.disruptions().closures().stream().collect(Collectors.groupingBy(Closure::station));
        List<Site> sites = new ArrayList<>();
        for (Place place : problem.places()) {
            if (electric > 0 && place.chargers().stream().anyMatch(charger -> charger.plugs() > 0)) {
                double[] closed = closures.getOrDefault(place.name(), List.of()).stream()
                        .flatMapToDouble(closure -> DoubleStream.of(
                                closure.during().from(), closure.during().until()))
                        .toArray();
                int[] plugs = place.chargers().stream().mapToInt(Charger::plugs).toArray();
                double grid = place.gridKw() / Units.HOUR;
                sites.add(new Site(
                        sites.size(), nodes.of(place.name()), plugs, grid, closed, isContended(place, electric)));
            }
        }
        return sites.toArray(Site[]::new);
    }

    private static boolean isContended(Place place, long trucks) {
        double mostKw = 0;
        boolean fewPlugs = false;
        for (Charger charger : place.chargers()) {
            mostKw += charger.powerKw().max() * Math.min(trucks, charger.plugs());
            fewPlugs |= charger.plugs() > 0 && charger.plugs() < trucks;
        }
        return trucks > 1 && (fewPlugs || mostKw > place.gridKw());
    }

    static Outlet[] outlets(Problem problem, Place place, Site site, Vehicle vehicle) {
        List<Outlet> outlets = new ArrayList<>();
        double weight = problem.weight(CostTerm.ENERGY);
        for (int index = 0; index < place.chargers().size(); index++) {
            Charger charger = place.chargers().get(index);
            if (charger.plugs() > 0 && vehicle.hasBattery()) {
                Daily price = Daily.of(charger.pricePerKwh(), perKwh -> weight * perKwh);
                double peakKw = ChargeCurve.of(new Charging(vehicle, charger)).peak() * Units.HOUR;
                for (double capKw : caps(place, site, peakKw)) {
                    outlets.add(new Outlet(
                            site, index, capKw, ChargeCurve.of(new Charging(vehicle, charger, capKw)), price));
                }
            }
        }
        return outlets.toArray(Outlet[]::new);
    }

    /** The powers to offer, highest first: all there is, what full charges leave over, and equal shares. */
    private static Iterable<Double> caps(Place place, Site site, double peakKw) {
        double grid = place.gridKw();
        TreeSet<Double> caps = new TreeSet<>();
        caps.add(grid < peakKw ? grid : Double.POSITIVE_INFINITY);
        long plugs = place.chargers().stream().mapToLong(Charger::plugs).sum();
        if (site.contended && place.hasGridCap() && plugs > 1) {
            DoubleStream.Builder shares =
                    DoubleStream.builder().add(grid % peakKw).add(grid / plugs);
            for (int share = 2; share <= Math.min(plugs, GRID_SHARES); share++) {
                shares.add(grid / share);
            }
            shares.build()
                    .filter(kw -> kw > 0.1 * Math.min(grid, peakKw) && kw < 0.999 * peakKw)
                    .forEach(caps::add);
        }
        return caps.descendingSet();
    }
}
