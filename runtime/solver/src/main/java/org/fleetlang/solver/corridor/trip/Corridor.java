package org.fleetlang.solver.corridor.trip;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.fleetlang.model.Curve;
import org.fleetlang.model.Fleet;
import org.fleetlang.model.Milepost;
import org.fleetlang.model.Place;
import org.fleetlang.model.Platoon;
import org.fleetlang.model.Problem;
import org.fleetlang.model.Vehicle;
import org.fleetlang.model.physics.Link;
import org.fleetlang.model.physics.Network;
import org.fleetlang.model.plan.VehicleDay;
import org.fleetlang.solver.spi.Underway;
import org.jspecify.annotations.Nullable;

/** A corridor problem with its stops numbered along the route. Safe to share between threads. */
public final class Corridor {
    public static final double HOUR = 3600;
    /** What rounding may cost; far below what the checker tolerates. */
    public static final double SLACK_SECONDS = 1e-3;

    public static final double SLACK_KWH = 1e-4;
    /** A time this close before a change counts as after it. */
    public static final double NUDGE = 1e-6;

    private final Problem problem;
    private final @Nullable Underway underway;
    private final List<Place> places = new ArrayList<>();
    private final Map<String, Integer> stops = new HashMap<>();
    private final List<Link> legs = new ArrayList<>();
    private final double saving;
    private final int platoonSize;
    private final Stations stations;
    private final Roster roster;
    private final boolean[][] company;
    private final Worth worth;

    public Corridor(Problem problem, @Nullable Underway underway) {
        this.problem = problem;
        this.underway = underway;
        Network network = new Network(problem);
        for (Milepost post : problem.travel().route()) {
            if (!places.isEmpty()) {
                legs.add(Objects.requireNonNull(
                        network.link(network.index(name(places.size() - 1)), network.index(post.place()))));
            }
            stops.put(post.place(), places.size());
            places.add(network.place(network.index(post.place())));
        }
        Platoon platoon = problem.platoon();
        platoonSize = platoon == null ? 1 : platoon.size();
        saving = platoon == null || platoonSize < 2 ? 0 : platoon.saving();
        stations = new Stations(problem, places, passing());
        roster = new Roster(this, underway);
        company = missions().stream().map(this::findCompany).toArray(boolean[][]::new);
        worth = Worth.of(missions());
    }

    /** The same corridor with every truck driving alone. */
    public Corridor withoutPlatoons() {
        return hasPlatoons() ? new Corridor(problem.toBuilder().platoon(null).build(), underway) : this;
    }

    public Problem problem() {
        return problem;
    }

    public int stops() {
        return places.size();
    }

    public int stop(String name) {
        return Objects.requireNonNull(stops.get(name), name);
    }

    public String name(int stop) {
        return places.get(stop).name();
    }

    /** The leg from a stop to the next. */
    public Link leg(int stop) {
        return legs.get(stop);
    }

    double km(int from, int to) {
        return problem.travel().route().get(to).km()
                - problem.travel().route().get(from).km();
    }

    public List<Bank> banks() {
        return stations.banks();
    }

    List<List<Outlet>> outletsOf(Vehicle vehicle) {
        return stations.outletsOf(vehicle);
    }

    Stations stations() {
        return stations;
    }

    double topSpeed(Vehicle vehicle) {
        Curve traffic = problem.travel().trafficKmh();
        return traffic == null ? vehicle.speedKmh() : Math.min(vehicle.speedKmh(), traffic.max());
    }

    public List<Mission> missions() {
        return roster.missions;
    }

    public List<Truck> trucks() {
        return roster.trucks;
    }

    /** The charges of a day that has begun, which may still hold their plugs. */
    public List<Session> pastSessions() {
        return roster.pastSessions;
    }

    List<VehicleDay> finishedDays() {
        return roster.finished;
    }

    public boolean hasPlatoons() {
        return saving > 0;
    }

    public double saving() {
        return saving;
    }

    int platoonSize() {
        return platoonSize;
    }

    public boolean pairsOnly() {
        return platoonSize == 2;
    }

    /** How many of the trucks that leave together can draft. With room for three, any two or more split into platoons. */
    public int drafters(int together) {
        return together < 2 || !hasPlatoons() ? 0 : pairsOnly() ? together - together % 2 : together;
    }

    /** Whether another truck could leave a stop at the same time. */
    public boolean mayDraft(Mission mission, int stop) {
        return company[mission.index][stop];
    }

    /** What a kWh on the road typically costs, as a scale for the search. */
    public double kwhWorth() {
        return worth.kwh();
    }

    /** What a second on a plug typically costs, as a scale for the search. */
    public double plugSecondWorth() {
        return worth.kwh() / worth.secondsPerKwh();
    }

    /** What a leg typically costs one truck, as a scale for the search. */
    public double legWorth() {
        return worth.leg();
    }

    /** How long a kWh typically takes. */
    public double secondsPerKwh() {
        return worth.secondsPerKwh();
    }

    private int[] passing() {
        int[] passing = new int[stops()];
        for (Fleet fleet : problem.fleets()) {
            for (int stop = stop(fleet.home());
                    stop < stop(fleet.finish()) && fleet.vehicle().hasBattery();
                    stop++) {
                passing[stop] += fleet.count();
            }
        }
        return passing;
    }

    private boolean[] findCompany(Mission mission) {
        boolean[] found = new boolean[stops()];
        for (int stop = mission.first; stop < mission.last && hasPlatoons(); stop++) {
            for (int i = 0; i < missions().size() && !found[stop]; i++) {
                found[stop] = i == mission.index
                        ? mission.trucks > 1
                        : mission.mayMeet(missions().get(i), stop);
            }
        }
        return found;
    }
}
