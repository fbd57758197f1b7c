package org.fleetlang.solver.bookings.instance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.fleetlang.model.Booking;
import org.fleetlang.model.Charger;
import org.fleetlang.model.CostTerm;
import org.fleetlang.model.Fleet;
import org.fleetlang.model.Problem;
import org.fleetlang.model.physics.Network;
import org.fleetlang.solver.spi.Underway;
import org.fleetlang.solver.spi.VehicleState;
import org.jspecify.annotations.Nullable;

/** A problem in the planner's terms. Bookings are numbered in order of time, so every route is an ascending list. */
public final class Instance {
    public static final double SLACK_SECONDS = 1e-6;
    private static final long TABLE_BYTES = 320L << 20;

    public final Problem problem;
    public final Network network;
    public final Stations stations;
    public final List<Booking> bookings;
    public final int size;
    public final int[] place;
    public final double[] time;
    /** The weighted revenue of each booking; zero for a mandatory one. */
    public final double[] revenue;

    public final List<FleetModel> fleets = new ArrayList<>();
    public final List<Crew> crews = new ArrayList<>();
    /** Whether the arcs between all bookings fit in memory. */
    public final boolean tabulated;
    /** The places at which vehicles can get in each other's way. */
    public final BitSet limited = new BitSet();

    public Instance(Problem problem, @Nullable Underway underway) {
        this.problem = problem;
        network = new Network(problem);
        // Of two pickups at one moment, only the second can be followed by a charge.
        bookings = problem.bookings().stream()
                .filter(booking -> underway == null || underway.completed().getOrDefault(booking.name(), 0) == 0)
                .sorted(Comparator.comparingDouble(Booking::time)
                        .thenComparing(booking ->
                                !chargersAt(network.index(booking.place())).isEmpty()))
                .toList();
        size = bookings.size();
        place = bookings.stream()
                .mapToInt(booking -> network.index(booking.place()))
                .toArray();
        time = bookings.stream().mapToDouble(Booking::time).toArray();
        double weight = problem.weight(CostTerm.REVENUE);
        revenue = bookings.stream()
                .mapToDouble(booking -> weight * Objects.requireNonNullElse(booking.revenue(), 0.0))
                .toArray();
        double now = underway == null ? 0 : underway.now();
        double lastStart = problem.fleets().stream()
                .mapToDouble(fleet -> fleet.depart().from())
                .reduce(now, Math::max);
        stations = new Stations(problem, network, Math.max(lastStart, size == 0 ? 0 : time[size - 1]));
        List<Fleet> staffed =
                problem.fleets().stream().filter(fleet -> fleet.count() > 0).toList();
        long speeds = staffed.stream()
                .mapToDouble(fleet -> fleet.vehicle().speedKmh())
                .distinct()
                .count();
        tabulated = speeds * Arcs.bytes(size) <= TABLE_BYTES;
        Map<Double, Arcs> arcs = new HashMap<>();
        for (Fleet fleet : staffed) {
            Arcs shared = arcs.computeIfAbsent(
                    fleet.vehicle().speedKmh(),
                    speed -> new Arcs(new Roads(problem, network, speed), place, time, tabulated));
            fleets.add(new FleetModel(this, fleet, shared));
            addCrews(fleets.get(fleets.size() - 1), underway == null ? List.of() : underway.vehicles(), now);
        }
        findLimitedPlaces();
    }

    public List<Charger> chargersAt(int where) {
        return network.place(where).chargers();
    }

    public boolean isMandatory(int booking) {
        return !bookings.get(booking).optional();
    }

    public double totalRevenue() {
        return Arrays.stream(revenue).sum();
    }

    private void addCrews(FleetModel model, List<VehicleState> states, double now) {
        Fleet fleet = model.fleet;
        Set<String> taken = new HashSet<>();
        for (VehicleState state : states) {
            if (state.fleet().name().equals(fleet.name())) {
                taken.add(state.id());
                add(new Crew(this, model, state, List.of(state.id())));
            }
        }
        List<String> atHome = IntStream.range(0, fleet.count())
                .mapToObj(fleet::vehicleId)
                .filter(id -> !taken.contains(id))
                .limit(Math.max(0, fleet.count() - taken.size()))
                .toList();
        if (!atHome.isEmpty()) {
            add(new Crew(
                    this,
                    model,
                    new VehicleState("", fleet, List.of(), fleet.home(), now, fleet.startKwh(), List.of()),
                    atHome));
        }
    }

    private void add(Crew crew) {
        crews.add(crew);
        crew.fleet.crews.add(crew);
    }

    private void findLimitedPlaces() {
        long[] visitors = new long[network.size()];
        long vehicles = 0;
        for (int where : place) {
            visitors[where]++;
        }
        for (Crew crew : crews) {
            visitors[crew.place] += crew.ids.size();
            vehicles += crew.ids.size();
        }
        for (int where = 0; where < visitors.length; where++) {
            limited.set(where, Stations.isLimited(network.place(where), Math.min(vehicles, visitors[where])));
        }
    }
}
