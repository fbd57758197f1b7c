package org.fleetlang.solver.bookings.roster;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.fleetlang.solver.bookings.instance.Crew;
import org.fleetlang.solver.bookings.instance.Instance;
import org.fleetlang.solver.bookings.route.Route;
import org.fleetlang.solver.bookings.route.Stops;

/** Fills a roster: from nothing, or from routes that may not all be drivable. */
public final class Builder {
    /** Estimates ignore the battery, so the best few places are tried in earnest. */
    private static final int PLACES_TRIED = 6;

    private static final int BETWEEN_REPORTS = 256;

    private record Opening(int vehicle, double rise) {}

    private final Roster roster;
    private final Instance instance;
    private final BooleanSupplier stopped;

    public Builder(Roster roster, BooleanSupplier stopped) {
        this.roster = roster;
        this.stopped = stopped;
        instance = roster.instance;
    }

    /** Serves the bookings in order of time, and then sends home the vehicles that do not pay. A long start reports its progress. */
    public void greedy(Runnable progress) {
        load(List.of());
        for (int booking = 0; booking < instance.size && !stopped.getAsBoolean(); booking++) {
            insert(booking, true);
            if (booking % BETWEEN_REPORTS == BETWEEN_REPORTS - 1) {
                progress.run();
            }
        }
        dismissUnprofitable();
    }

    /** Replaces the roster with as much of these routes as can be driven. */
    public void load(List<Route> routes) {
        roster.clear();
        List<Route> broken = new ArrayList<>();
        for (Route route : routes) {
            if (!place(route.crew, route.stops)) {
                broken.add(route);
            }
        }
        for (Route route : broken) {
            repair(route);
        }
        for (Crew crew : instance.crews) {
            if (crew.begun()) {
                place(crew, Stops.NONE);
            }
        }
    }

    /** Adds each booking that is left out where it pays, or only each mandatory one. */
    public void fill(boolean optionalToo) {
        for (int booking = 0; booking < instance.size && !stopped.getAsBoolean(); booking++) {
            if (roster.vehicleOf(booking) == Roster.NOBODY && (optionalToo || instance.isMandatory(booking))) {
                insert(booking, false);
            }
        }
    }

    public void dismissUnprofitable() {
        for (int vehicle = 0; vehicle < roster.vehicles(); vehicle++) {
            if (roster.stops(vehicle).length > 0) {
                roster.draft(vehicle, Stops.NONE);
                roster.commit(0);
            }
        }
    }

    /** The estimated cost of adding a booking to a vehicle's drafted route; infinite where time forbids it. */
    static double insertionCost(Roster roster, int vehicle, int booking) {
        int[] stops = roster.stops(vehicle);
        Crew crew = roster.crew(vehicle);
        int at = Stops.position(stops, booking);
        int before = Stops.at(stops, at - 1);
        int after = Stops.at(stops, at);
        double in = roster.estimate.arc(crew, before, booking);
        double both = in == Double.POSITIVE_INFINITY ? in : in + roster.estimate.arc(crew, booking, after);
        return both == Double.POSITIVE_INFINITY
                ? both
                : both - Math.min(roster.penalties.forbidding, roster.estimate.arc(crew, before, after));
    }

    /** The vehicles at work and one spare of each crew that have time for a booking, the most promising first. */
    static List<Integer> candidates(Roster roster, int booking) {
        List<Opening> openings = new ArrayList<>();
        Crew spareSeen = null;
        for (int vehicle = 0; vehicle < roster.vehicles(); vehicle++) {
            if (roster.stops(vehicle).length == 0) {
                if (roster.crew(vehicle).equals(spareSeen)) {
                    continue;
                }
                spareSeen = roster.crew(vehicle);
            }
            double rise = insertionCost(roster, vehicle, booking);
            if (Double.isFinite(rise)) {
                openings.add(new Opening(vehicle, rise));
            }
        }
        return openings.stream()
                .sorted(Comparator.comparingDouble(Opening::rise))
                .map(Opening::vehicle)
                .toList();
    }

    private void insert(int booking, boolean hopeful) {
        int tried = 0;
        for (int vehicle : candidates(roster, booking)) {
            boolean spare = roster.stops(vehicle).length == 0;
            if (spare || tried++ < PLACES_TRIED) {
                roster.draft(vehicle, Stops.with(roster.stops(vehicle), booking));
                if (roster.commit(hopeful && spare ? Double.MAX_VALUE : 0)) {
                    return;
                }
            }
        }
    }

    private boolean place(Crew crew, int[] stops) {
        int vehicle = roster.spareVehicle(crew);
        if (vehicle == Roster.NOBODY) {
            return true;
        }
        roster.draft(vehicle, stops);
        return roster.commit(Double.MAX_VALUE);
    }

    /** Drops the one booking that helps most, or else keeps adding its bookings for as long as one more fits. */
    private void repair(Route route) {
        int vehicle = roster.spareVehicle(route.crew);
        if (vehicle == Roster.NOBODY) {
            return;
        }
        int[] best = Stops.NONE;
        double least = Double.POSITIVE_INFINITY;
        for (int k = 0; k < route.stops.length && !stopped.getAsBoolean(); k++) {
            int[] shorter = Stops.without(route.stops, k, k + 1);
            roster.draft(vehicle, shorter);
            double rise = shorter.length == 0 ? Double.POSITIVE_INFINITY : roster.probe();
            if (rise < least) {
                least = rise;
                best = shorter;
            }
        }
        roster.draft(vehicle, best);
        roster.commit(Double.MAX_VALUE);
        boolean grew = best.length == 0;
        while (grew && !stopped.getAsBoolean()) {
            grew = false;
            for (int stop : route.stops) {
                if (roster.vehicleOf(stop) == Roster.NOBODY) {
                    roster.draft(vehicle, Stops.with(roster.stops(vehicle), stop));
                    grew |= roster.commit(Double.MAX_VALUE);
                }
            }
        }
    }
}
