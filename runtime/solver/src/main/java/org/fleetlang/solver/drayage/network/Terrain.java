package org.fleetlang.solver.drayage.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.fleetlang.model.Charger;
import org.fleetlang.model.Closure;
import org.fleetlang.model.CostTerm;
import org.fleetlang.model.Place;
import org.fleetlang.model.Problem;
import org.fleetlang.model.Vehicle;
import org.fleetlang.model.physics.Link;
import org.fleetlang.model.physics.Network;
import org.fleetlang.model.plan.Activity;
import org.fleetlang.solver.Refusal;
import org.fleetlang.solver.spi.VehicleState;

/** What all fleets share: the clock, the links and the stations, less what closures and charges under way take. */
final class Terrain {
    /** Of all fleets together. */
    private static final long MOST_ARCS = 4_000_000;

    private static final long MOST_ARC_STEPS = 1_000_000_000;

    private final Problem problem;
    private final Network network;
    private final Clock clock;
    private final Passages passages;
    private final List<Link> links = new ArrayList<>();
    private final List<Outlet> outlets = new ArrayList<>();
    private final Map<Integer, List<Outlet>> outletsByPlace = new HashMap<>();
    private final List<Grid> grids = new ArrayList<>();
    private final boolean endsAnywhere;
    private long arcs;

    Terrain(
            Problem problem,
            Network network,
            Clock clock,
            List<VehicleState> underway,
            IntPredicate matters,
            boolean endsAnywhere) {
        this.endsAnywhere = endsAnywhere;
        this.problem = problem;
        this.network = network;
        this.clock = clock;
        passages = new Passages(clock);
        long places = IntStream.range(0, network.size()).filter(matters).count();
        requireRoom(network.sparse() ? places : places * (places - 1));
        for (int place = 0; place < network.size(); place++) {
            if (matters.test(place)) {
                network.linksFrom(place).stream()
                        .filter(link -> matters.test(link.to()))
                        .forEach(links::add);

                addStation(place, underway);
            }
        }
    }

    private void addStation(int index, List<VehicleState> underway) {
        Place place = network.place(index);
        double[] kw = new double[place.hasGridCap() ? clock.size() : 0];
        Arrays.fill(kw, place.gridKw());
        for (Charger charger : place.chargers()) {
            int[] plugs = new int[clock.size()];
            Arrays.fill(plugs, charger.plugs());
            for (VehicleState truck : underway) {
                hold(truck, place, charger, plugs, kw);
            }
            for (Closure closure : problem.disruptions().closures()) {
                if (closure.station().equals(place.name())) {
                    steps(closure.during().from(), closure.during().until()).forEach(step -> plugs[step] = 0);
                }
            }
            Outlet outlet = new Outlet(outlets.size(), index, charger, plugs, clock, problem.weight(CostTerm.ENERGY));
            outlets.add(outlet);
            outletsByPlace.computeIfAbsent(index, key -> new ArrayList<>()).add(outlet);
        }
        if (place.hasGridCap()) {
            grids.add(new Grid(index, kw));
        }
    }

    /** Takes away the plug and the power of a charge that has begun. */
    private void hold(VehicleState truck, Place place, Charger charger, int[] plugs, double[] kw) {
        for (Activity activity : truck.done()) {
            if (activity instanceof Activity.Charge charge
                    && charge.at().equals(place.name())
                    && charger.equals(place.charger(charge.charger()))) {
                double most = Math.min(
                        charger.powerKw().max(),
                        truck.fleet().vehicle().powerKw().max());
                double draw = Math.min(most, Objects.requireNonNullElse(charge.kw(), most));
                steps(charge.start(), charge.end()).forEach(step -> {
                    plugs[step] = Math.max(0, plugs[step] - 1);
                    if (kw.length > 0) {
                        kw[step] = Math.max(0, kw[step] - draw);
                    }
                });
            }
        }
    }

    /** The steps that overlap a stretch of time. */
    private IntStream steps(double from, double until) {
        return until > from && clock.position(from) < clock.size()
                ? IntStream.range(Math.max(0, clock.atOrBefore(from)), clock.atOrAfter(until))
                : IntStream.empty();
    }

    Problem problem() {
        return problem;
    }

    boolean endsAnywhere() {
        return endsAnywhere;
    }

    Network network() {
        return network;
    }

    Clock clock() {
        return clock;
    }

    Passages passages() {
        return passages;
    }

    List<Link> links() {
        return links;
    }

    List<Outlet> outlets() {
        return outlets;
    }

    List<Grid> grids() {
        return grids;
    }

    /** The indexes of the links that pass a test. Each becomes an arc. */
    int[] linksWhere(Predicate<Link> open) {
        int[] found = IntStream.range(0, links.size())
                .filter(link -> open.test(links.get(link)))
                .toArray();
        arcs += found.length;
        requireRoom(arcs);
        return found;
    }

    Socket[] sockets(int place, Vehicle vehicle) {
        return outletsByPlace.getOrDefault(place, List.of()).stream()
                .filter(outlet -> vehicle.highKwh() > 0 && outlet.charger().plugs() > 0)
                .map(outlet -> new Socket(outlet, network.place(place), vehicle, clock))
                .toArray(Socket[]::new);
    }

    private void requireRoom(long count) {
        long most = Math.min(MOST_ARCS, MOST_ARC_STEPS / clock.size());
        if (count > most) {
            throw new Refusal(
                    "the drayage network is too large: over " + clock.last() + " steps it may have " + most
                            + " combinations of fleet, load and road; use a longer step, an earlier latest time or fewer places, or give loads to a fleet with by");
        }
    }
}
