package org.fleetlang.solver.delivery;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.fleetlang.model.plan.Activity;
import org.fleetlang.model.plan.VehicleDay;
import org.fleetlang.solver.delivery.instance.Hop;
import org.fleetlang.solver.delivery.instance.Instance;
import org.fleetlang.solver.delivery.instance.Outlet;
import org.fleetlang.solver.delivery.instance.Stops;
import org.fleetlang.solver.delivery.instance.Truck;
import org.fleetlang.solver.delivery.schedule.Calendar;
import org.fleetlang.solver.delivery.schedule.Driver;
import org.fleetlang.solver.delivery.schedule.Effort;
import org.fleetlang.solver.delivery.schedule.Logbook;
import org.fleetlang.solver.delivery.schedule.Schedule;
import org.fleetlang.solver.delivery.schedule.Scheduler;
import org.fleetlang.solver.delivery.search.EarlierPlan;
import org.fleetlang.solver.delivery.search.Solution;
import org.fleetlang.solver.delivery.search.Tour;

/** Turns solutions into the vehicle days of a plan. */
final class PlanWriter {
    private final Instance instance;
    private final EarlierPlan earlier;
    private final Scheduler scheduler;

    PlanWriter(Instance instance) {
        this(instance, new EarlierPlan(instance, List.of()));
    }

    PlanWriter(Instance instance, EarlierPlan earlier) {
        this.instance = instance;
        this.earlier = earlier;
        scheduler = new Scheduler(instance, Effort.QUICK);
    }

    List<VehicleDay> days(Solution solution) {
        String[] ids = earlier.name(solution);
        Calendar calendar = new Calendar(solution.calendar);
        List<VehicleDay> days = new ArrayList<>();
        for (int index = 0; index < ids.length; index++) {
            Tour tour = solution.tour(index);
            Schedule schedule =
                    scheduler.complete(tour.truck, tour.stops, calendar.replacing(tour.schedule), tour.schedule);
            Objects.requireNonNull(schedule, "a tour that the search accepted has no day");
            days.add(new VehicleDay(ids[index], tour.truck.fleet.name(), activities(instance, tour.truck, schedule)));
        }
        days.sort(Comparator.comparing(VehicleDay::fleet)
                .thenComparingInt(day -> day.id().length())
                .thenComparing(VehicleDay::id));
        return days;
    }

    /** A truck's fixed past, then its schedule. */
    static List<Activity> activities(Instance instance, Truck truck, Schedule schedule) {
        Day day = new Day(instance, truck);
        Driver.replay(truck, schedule, day);
        return day.activities;
    }

    /** Writes down what a driver does, and marks the pauses that serve as rests. */
    private static final class Day implements Logbook {
        private final Instance instance;
        private final List<Activity> activities = new ArrayList<>();

        Day(Instance instance, Truck truck) {
            this.instance = instance;
            if (truck.past != null) {
                activities.addAll(truck.past.done());
            }
        }

        @Override
        public void rested(Hop before, double start, double end) {
            activities.add(
                    new Activity.Rest(instance.network.place(before.link.from()).name(), start, end));
        }

        @Override
        public void drove(Hop hop, double start, double end) {
            String from = instance.network.place(hop.link.from()).name();
            activities.add(new Activity.Drive(
                    from, instance.network.place(hop.link.to()).name(), start, end, null));
        }

        @Override
        public void served(int stop, double start, double end) {
            String place = instance.place(instance.stops.node[stop]).name();
            String job = instance.jobs[Stops.jobOf(stop)].name();
            activities.add(
                    Stops.isPickup(stop)
                            ? new Activity.Pickup(place, job, start, end)
                            : new Activity.Deliver(place, job, start, end));
        }

        @Override
        public void charged(Outlet outlet, double start, double end, double from, double to) {
            var place = instance.place(outlet.site().node);
            String charger = place.chargers().get(outlet.charger()).name();
            Double kw = Double.isFinite(outlet.capKw()) ? outlet.capKw() : null;
            activities.add(new Activity.Charge(place.name(), start, end, to - from, charger, kw));
        }
    }
}
