package org.fleetlang.solver.replan;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.fleetlang.model.Fleet;
import org.fleetlang.model.Place;
import org.fleetlang.model.Problem;
import org.fleetlang.model.ProblemKind;
import org.fleetlang.model.Vehicle;
import org.fleetlang.model.physics.Network;
import org.fleetlang.model.physics.PathTree;
import org.fleetlang.model.text.Words;
import org.fleetlang.solver.spi.VehicleState;
import org.jspecify.annotations.Nullable;

/** Finds the vehicles that have too little energy left to reach any charger, or their finish. */
final class Stranding {
    private final Problem problem;
    private final Network network;
    private final Map<Integer, PathTree> trees = new HashMap<>();

    Stranding(Problem problem, Network network) {
        this.problem = problem;
        this.network = network;
    }

    List<String> among(List<VehicleState> vehicles) {
        return vehicles.stream()
                .filter(state -> state.fleet().vehicle().hasBattery() && network.index(state.place()) >= 0)
                .filter(state -> !state.done().isEmpty() || problem.kind() == ProblemKind.CORRIDOR)
                .map(this::fault)
                .filter(Objects::nonNull)
                .toList();
    }

    private @Nullable String fault(VehicleState state) {
        Fleet fleet = state.fleet();
        Vehicle vehicle = fleet.vehicle();
        double kwhPerKm = Math.min(vehicle.kwhPerKm(0), vehicle.kwhPerKm(1))
                * (1 - (problem.platoon() == null ? 0 : problem.platoon().saving()));
        int from = network.index(state.place());
        int finish = network.index(fleet.finish());
        if (from == finish && state.energyKwh() >= fleet.reserveKwh() - 1e-3) {
            return null;
        }
        PathTree tree = trees.computeIfAbsent(from, place -> PathTree.shortest(network, place));
        int nearest = finish;
        double needed = tree.label(finish) * kwhPerKm + fleet.reserveKwh();
        for (int place = 0; place < network.size(); place++) {
            boolean ahead = problem.kind() != ProblemKind.CORRIDOR || tree.label(place) <= tree.label(finish);
            double kwh = place == from ? 0 : tree.label(place) * kwhPerKm + vehicle.lowKwh();
            if (ahead && kwh < needed && charges(network.place(place), state.ready())) {
                nearest = place;
                needed = kwh;
            }
        }
        return state.energyKwh() >= needed - 1e-3 || !Double.isFinite(needed)
                ? null
                : state.id() + " can no longer reach a charger: it has " + Words.energy(state.energyKwh()) + " at "
                        + state.place() + ", and needs " + Words.energy(needed) + " for the "
                        + Words.distance(tree.label(nearest), problem.distanceUnit()) + " to "
                        + network.place(nearest).name();
    }

    private boolean charges(Place place, double from) {
        return place.chargers().stream().anyMatch(charger -> charger.plugs() > 0)
                && problem.disruptions().closures().stream()
                        .noneMatch(closure -> closure.station().equals(place.name())
                                && closure.during().from() <= from
                                && Double.isInfinite(closure.during().until()));
    }
}
