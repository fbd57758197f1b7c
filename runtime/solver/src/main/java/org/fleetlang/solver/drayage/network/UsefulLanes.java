package org.fleetlang.solver.drayage.network;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fleetlang.model.Curve;
import org.fleetlang.model.Fleet;
import org.fleetlang.model.Problem;
import org.fleetlang.model.physics.Link;
import org.fleetlang.model.physics.Network;
import org.fleetlang.solver.spi.Underway;
import org.fleetlang.solver.spi.VehicleState;
import org.jspecify.annotations.Nullable;

/**
 * All links, but for those that no good plan needs: where trucks drive in straight lines, a detour pays only by way of a charger,
 * to rest, or to sit out the traffic.
 */
public final class UsefulLanes implements Lanes {
    /** With no roads and more places than this besides the trucks' own stops, a search of them all is slow. */
    private static final int CROWD = 30;

    private final boolean direct;
    private final BitSet stations = new BitSet();
    private final BitSet stops = new BitSet();
    private final Map<String, BitSet> aboardAt = new HashMap<>();
    private final boolean crowded;

    /** With few set, a crowded network keeps only some stations, and so may lose the best plan. */
    public UsefulLanes(Problem problem, @Nullable Underway underway, boolean few) {
        Network network = new Network(problem);
        for (int place = 0; place < network.size(); place++) {
            stations.set(place, !network.place(place).chargers().isEmpty());
        }
        problem.fleets()
                .forEach(fleet -> Stream.of(fleet.home(), fleet.finish())
                        .map(network::index)
                        .forEach(stops::set));
        problem.loads()
                .forEach(load ->
                        Stream.of(load.from(), load.to()).map(network::index).forEach(stops::set));
        for (VehicleState truck : underway == null ? List.<VehicleState>of() : underway.vehicles()) {
            int place = network.index(truck.place());
            stops.set(place);
            truck.aboard()
                    .forEach(load ->
                            aboardAt.computeIfAbsent(load, name -> new BitSet()).set(place));
        }
        boolean noDetours = noDetours(problem, network);
        crowded = !network.sparse()
                && IntStream.range(0, network.size())
                                .filter(place -> !stops.get(place) && (!noDetours || stations.get(place)))
                                .count()
                        > CROWD;
        direct = noDetours || (few && crowded);
        if (few && crowded) {
            BitSet kept = (BitSet) stops.clone();
            kept.or(Waypoints.among(stations, problem, network));
            stations.and(kept);
        }
    }

    private static boolean noDetours(Problem problem, Network network) {
        Curve traffic = problem.travel().trafficKmh();
        return network.directIsBest()
                && problem.fleets().stream()
                        .allMatch(fleet -> fleet.rests().isEmpty()
                                && (traffic == null
                                        || !traffic.varies()
                                        || (problem.ratesOf(fleet).drivingPerHour() == 0
                                                && !Double.isFinite(
                                                        fleet.depart().until()))));
    }

    public boolean crowded() {
        return crowded;
    }

    @Override
    public boolean matters(int place) {
        return !direct || stations.get(place) || stops.get(place);
    }

    @Override
    public Predicate<Link> open(Fleet fleet, @Nullable Haul cargo) {
        if (!direct || cargo == null) {
            return link -> true;
        }
        BitSet places = new BitSet();
        if (fleet.vehicle().hasBattery()) {
            places.or(stations);
        }
        places.or(aboardAt.getOrDefault(cargo.name(), new BitSet()));
        places.set(cargo.from());
        places.set(cargo.to());
        return link -> places.get(link.from()) && places.get(link.to());
    }
}
