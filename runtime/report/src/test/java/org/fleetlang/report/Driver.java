package org.fleetlang.report;

import java.util.ArrayList;
import java.util.List;
import org.fleetlang.model.Fleet;
import org.fleetlang.model.Problem;
import org.fleetlang.model.physics.Network;
import org.fleetlang.model.plan.Activity;
import org.fleetlang.model.plan.VehicleDay;

/** Writes a vehicle's day by hand, keeping its clock and its place. */
public final class Driver {
    private final Problem problem;
    private final Network network;
    private final Fleet fleet;
    private final String id;
    private final List<Activity> activities = new ArrayList<>();
    private String place;
    private double time;

    public Driver(Problem problem, int fleetIndex, int vehicleIndex) {
        this.problem = problem;
        network = new Network(problem);
        fleet = problem.fleets().get(fleetIndex);
        id = fleet.vehicleId(vehicleIndex);
        place = fleet.home();
        time = fleet.depart().from();
    }

    public Driver drive(String to) {
        return drive(to, null);
    }

    public Driver drive(String to, String platoon) {
        double seconds = network.link(network.index(place), network.index(to))
                .seconds(time, fleet.vehicle().speedKmh());
        add(new Activity.Drive(place, to, time, time + problem.wholeSteps(seconds), platoon));
        place = to;
        return this;
    }

    /** At the constant power of the place's only charger. */
    public Driver charge(double minutes) {
        double kw =
                network.place(network.index(place)).chargers().get(0).powerKw().max();
        return add(new Activity.Charge(place, time, time + 60 * minutes, kw * minutes / 60, null, null));
    }

    public Driver pickUp(String job, double minutes) {
        return add(new Activity.Pickup(place, job, time, time + 60 * minutes));
    }

    public Driver deliver(String job, double minutes) {
        return add(new Activity.Deliver(place, job, time, time + 60 * minutes));
    }

    public Driver pause(double minutes) {
        time += 60 * minutes;
        return this;
    }

    public VehicleDay day() {
        return new VehicleDay(id, fleet.name(), activities);
    }

    private Driver add(Activity activity) {
        activities.add(activity);
        time = activity.end();
        return this;
    }
}
