package org.fleetlang.solver.delivery.milp;

import static org.fleetlang.solver.delivery.milp.Algebra.times;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fleetlang.model.Charger;
import org.fleetlang.model.Vehicle;
import org.fleetlang.model.physics.Charging;
import org.fleetlang.solver.mip.Terms;

/** The usable battery, cut at every knee of the vehicle's and the chargers' power curves. */
final class Bands {
    private final Vehicle vehicle;
    private final List<Double> edges;

    Bands(FleetFacts facts, List<Stay.Outlet> outlets) {
        vehicle = facts.vehicle;
        TreeSet<Double> knees = new TreeSet<>();
        Stream.concat(
                        Stream.of(vehicle.powerKw()),
                        outlets.stream().map(outlet -> outlet.charger().powerKw()))
                .forEach(curve -> curve.steps().forEach(step -> knees.add(step.from() * vehicle.batteryKwh())));
        edges = new ArrayList<>(List.of(vehicle.lowKwh()));
        edges.addAll(knees.subSet(vehicle.lowKwh(), false, vehicle.highKwh(), false));
        edges.add(vehicle.highKwh());
    }

    int count() {
        return edges.size() - 1;
    }

    double kwh(int band) {
        return edges.get(band + 1) - edges.get(band);
    }

    double kw(int band, Charger charger) {
        return new Charging(vehicle, charger).kwAt(edges.get(band) + kwh(band) / 2);
    }

    /** How much of a level lies in each band. */
    List<Terms> split(Algebra algebra, Terms level, String name) {
        if (count() == 1) {
            return List.of(level);
        }
        List<Terms> filled = IntStream.range(0, count())
                .mapToObj(band -> algebra.amount(kwh(band), name + band))
                .toList();
        algebra.equal(level, Algebra.sum(filled.toArray(Terms[]::new)), name);
        keepInOrder(algebra, filled, name);
        return filled;
    }

    /** A band holds energy only once the one below is full. */
    void keepInOrder(Algebra algebra, List<Terms> filled, String name) {
        for (int band = 0; band + 1 < count(); band++) {
            String label = name + "_band" + band;
            Terms full = algebra.choice(label + "_full");
            algebra.atMost(filled.get(band), algebra.constant(kwh(band)), label + "_holds");
            algebra.atMost(times(kwh(band), full), filled.get(band), label + "_full");
            algebra.atMost(filled.get(band + 1), times(kwh(band + 1), full), label + "_next");
        }
    }
}
