package org.fleetlang.solver.bookings.roster;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.fleetlang.solver.bookings.instance.Crew;
import org.fleetlang.solver.bookings.instance.FleetModel;
import org.fleetlang.solver.bookings.instance.Instance;
import org.fleetlang.solver.bookings.instance.Penalties;
import org.fleetlang.solver.bookings.instance.Stations;
import org.fleetlang.solver.bookings.route.Estimate;
import org.fleetlang.solver.bookings.route.PlugCalendar;
import org.fleetlang.solver.bookings.route.Relaxation;
import org.fleetlang.solver.bookings.route.Route;
import org.fleetlang.solver.bookings.route.Scheduler;
import org.fleetlang.solver.bookings.route.Stops;
import org.fleetlang.solver.bookings.route.Timetable;
import org.jspecify.annotations.Nullable;

/** Every vehicle's route, all of which can be driven together. Changes are drafted, and then committed or rolled back. */
public final class Roster {
    static final int NOBODY = -1;
    private static final int REMEMBERED_ROUTES = 50_000;

    /**
     * One vehicle's route with its real cost.
     *
     * @param timetable null where the ideal cost is the real one, and for a vehicle under way that cannot finish
     */
    record Duty(Route route, double cost, @Nullable Timetable timetable) {}

    /** The whole roster at one moment; the total includes the penalties. */
    record Snapshot(List<Duty> duties, double total) {}

    public final Instance instance;
    public final Penalties penalties;
    final Estimate estimate;
    private final Relaxation relaxation;
    private final Scheduler scheduler;
    private final boolean idealIsReal;
    private final PlugCalendar calendar;
    private final Map<Route, Optional<Timetable>> timetables = new HashMap<>();
    private final Duty[] duties;

    private final int[][] drafts;
    private final int[] vehicleOf;
    private final List<Integer> drafted = new ArrayList<>();
    private double total;
    private long work;

    public Roster(Instance instance, Relaxation relaxation, Penalties penalties, boolean nextLegOnly) {
        this.instance = instance;
        this.relaxation = relaxation;
        this.penalties = penalties;
        estimate = new Estimate(instance, 1);
        scheduler = new Scheduler(instance, nextLegOnly);
        idealIsReal = !nextLegOnly && relaxation.isExact();
        calendar = new PlugCalendar(instance);
        duties = instance.crews.stream()
                .flatMap(crew -> Collections.nCopies(crew.size, idle(crew)).stream())
                .toArray(Duty[]::new);

        drafts = new int[duties.length][];
        vehicleOf = new int[instance.size];
        clear();
    }

    public int vehicles() {
        return duties.length;
    }

    Crew crew(int vehicle) {
        return duties[vehicle].route().crew;
    }

    /** As drafted. */
    int[] stops(int vehicle) {
        return drafts[vehicle];
    }

    /** As committed; {@link #NOBODY} for a booking that is left out. */
    int vehicleOf(int booking) {
        return vehicleOf[booking];
    }

    double total() {
        return total;
    }

    /** How much pricing of routes has been done, in units that take about the same time. */
    long work() {
        return work;
    }

    /** A vehicle of the crew with nothing to serve, or {@link #NOBODY}. */
    int spareVehicle(Crew crew) {
        for (int vehicle = crew.firstVehicle; vehicle < crew.firstVehicle + crew.size; vehicle++) {
            if (drafts[vehicle].length == 0) {
                return vehicle;
            }
        }
        return NOBODY;
    }

    /** What the drives between bookings cost on average, or else a share of the revenue. */
    public double costPerBooking() {

        double sum = 0;
        int arcs = 0;
        for (int vehicle = 0; vehicle < vehicles(); vehicle++) {
            int[] stops = stops(vehicle);
            for (int k = 1; k < stops.length; k++) {
                FleetModel fleet = crew(vehicle).fleet;
                double labor = fleet.prices.labor() * (instance.time[stops[k]] - instance.time[stops[k - 1]]);
                sum += estimate.between(fleet, stops[k - 1], stops[k]) - labor / 2;
                arcs++;
            }
        }
        double fees = instance.fleets.stream()
                .mapToDouble(fleet -> fleet.prices.vehicle())
                .max()
                .orElse(0);
        return sum > 0 ? sum / arcs : Math.max(1e-3, (instance.totalRevenue() + fees) / Math.max(1, instance.size));
    }

    Snapshot snapshot() {
        return new Snapshot(List.of(duties), total);
    }

    void restore(Snapshot snapshot) {
        Arrays.fill(vehicleOf, NOBODY);
        calendar.clear();
        drafted.clear();
        for (int vehicle = 0; vehicle < duties.length; vehicle++) {
            install(vehicle, snapshot.duties().get(vehicle));
            calendar.add(duties[vehicle].timetable());
        }
        total = snapshot.total();
    }

    /** Takes all bookings away. Vehicles under way count as stranded until a route of theirs is committed. */
    public void clear() {
        List<Duty> idle =
                Arrays.stream(duties).map(duty -> idle(duty.route().crew)).toList();
        restore(new Snapshot(
                idle, penalties.ofAll() + idle.stream().mapToDouble(Duty::cost).sum()));
    }

    /** Drafts a route. A booking may stand in only one route when the draft is committed. */
    public void draft(int vehicle, int[] stops) {
        if (!drafted.contains(vehicle)) {
            drafted.add(vehicle);
        }
        drafts[vehicle] = stops;
    }

    void rollBack() {
        for (int k = 0; k < drafted.size(); k++) {
            drafts[drafted.get(k)] = duties[drafted.get(k)].route().stops;
        }
        drafted.clear();
    }

    /** Keeps the draft if it can be driven and raises the total by less than the allowance; otherwise rolls it back. */
    boolean commit(double allowance) {
        return Double.isFinite(settle(allowance, true));
    }

    /** By how much the draft would raise the total; infinite if it cannot be driven. Rolls it back. */
    public double probe() {
        return settle(Double.MAX_VALUE, false);
    }

    /** The activities of a duty, without the fixed past; null for a stranded vehicle. */
    @Nullable
    Timetable timetable(Duty duty) {
        return duty.timetable() != null || !idealIsReal
                ? duty.timetable()
                : scheduler.schedule(duty.route().crew, duty.route().stops, calendar::at);
    }

    /** Each of three ever dearer and truer prices of the draft must stay within the allowance. */
    private double settle(double allowance, boolean keep) {
        double rise = 0;
        double least = 0;
        for (int vehicle : drafted) {
            rise += penalty(duties[vehicle].route().stops) - penalty(drafts[vehicle]) - duties[vehicle].cost();
            least += drafts[vehicle].length == 0 && crew(vehicle).begun()
                    ? Math.min(penalties.forbidding, estimate(vehicle))
                    : estimate(vehicle);
            work += 1 + drafts[vehicle].length / 4;
        }
        List<Duty> priced = rise + least < allowance ? price(allowance - rise) : null;
        double change = priced == null
                ? Double.POSITIVE_INFINITY
                : rise + priced.stream().mapToDouble(Duty::cost).sum();
        if (priced != null && keep) {
            adopt(priced);
            total += change;
        }
        rollBack();
        return change;
    }

    private @Nullable List<Duty> price(double budget) {
        List<Duty> priced = new ArrayList<>(drafted.size());
        double left = budget;
        for (int vehicle : drafted) {
            Route route = new Route(crew(vehicle), drafts[vehicle]);
            priced.add(duty(route, relaxation.cost(route.crew, route.stops), null));
            work += (1L + route.stops.length) * relaxation.workPerStop();
            left -= priced.get(priced.size() - 1).cost();
            if (left <= 0) {
                return null;
            }
        }
        return idealIsReal || schedule(priced, left) ? priced : null;
    }

    /** Replaces ideal costs with real ones, unless they rise by more than is left. Leaves the calendar as it was. */
    private boolean schedule(List<Duty> priced, double allowance) {
        drafted.forEach(vehicle -> calendar.remove(duties[vehicle].timetable()));
        double left = allowance;
        for (int k = 0; k < priced.size() && left > 0; k++) {
            Duty ideal = priced.get(k);
            Timetable timetable = timetable(ideal.route());
            priced.set(
                    k, duty(ideal.route(), timetable == null ? Double.POSITIVE_INFINITY : timetable.cost(), timetable));
            calendar.add(timetable);
            left -= priced.get(k).cost() - ideal.cost();
        }
        priced.forEach(duty -> calendar.remove(duty.timetable()));
        drafted.forEach(vehicle -> calendar.add(duties[vehicle].timetable()));
        return left > 0;
    }

    /** The best timetable of the route alone serves whenever its charges are free. */
    private @Nullable Timetable timetable(Route route) {
        if (timetables.size() > REMEMBERED_ROUTES / (1 + route.stops.length / 8)) {
            timetables.clear();
        }
        Timetable alone = timetables
                .computeIfAbsent(route, key -> Optional.ofNullable(schedule(key, place -> List.of())))
                .orElse(null);
        return alone == null || calendar.admits(alone) ? alone : schedule(route, calendar::at);
    }

    private @Nullable Timetable schedule(Route route, IntFunction<List<Stations.Use>> taken) {
        work += (1L + route.stops.length) * (route.crew.fleet.rests.isEmpty() ? 80 : 300);
        return scheduler.schedule(route.crew, route.stops, taken);
    }

    private Duty duty(Route route, double cost, @Nullable Timetable timetable) {
        return new Duty(route, route.stops.length == 0 ? Math.min(cost, penalties.forbidding) : cost, timetable);
    }

    private void adopt(List<Duty> priced) {
        for (int vehicle : drafted) {
            calendar.remove(duties[vehicle].timetable());
            for (int stop : duties[vehicle].route().stops) {
                vehicleOf[stop] = NOBODY;
            }
        }
        for (int k = 0; k < priced.size(); k++) {
            install(drafted.get(k), priced.get(k));
            calendar.add(priced.get(k).timetable());
        }
    }

    private void install(int vehicle, Duty duty) {
        duties[vehicle] = duty;
        drafts[vehicle] = duty.route().stops;
        for (int stop : drafts[vehicle]) {
            vehicleOf[stop] = vehicle;
        }
    }

    private double estimate(int vehicle) {
        return estimate.route(crew(vehicle), drafts[vehicle]);
    }

    private double penalty(int[] stops) {
        double sum = 0;
        for (int stop : stops) {
            sum += penalties.of(stop);
        }
        return sum;
    }

    private Duty idle(Crew crew) {
        Route route = new Route(crew, Stops.NONE);
        return crew.begun() ? new Duty(route, penalties.forbidding, null) : new Duty(route, 0, Timetable.UNUSED);
    }
}
