package org.fleetlang.solver.delivery;

import java.util.Arrays;
import java.util.Comparator;
import org.fleetlang.model.plan.Unserved;
import org.fleetlang.model.text.Words;
import org.fleetlang.solver.delivery.instance.Instance;
import org.fleetlang.solver.delivery.instance.Job;
import org.fleetlang.solver.delivery.instance.Truck;
import org.fleetlang.solver.delivery.schedule.Calendar;
import org.fleetlang.solver.delivery.schedule.Effort;
import org.fleetlang.solver.delivery.schedule.Schedule;
import org.fleetlang.solver.delivery.schedule.Scheduler;
import org.fleetlang.solver.delivery.search.Solution;
import org.fleetlang.solver.delivery.search.Tour;
import org.fleetlang.solver.spi.Run;
import org.jspecify.annotations.Nullable;

/**
 * Says why a solution leaves out a job, by giving the job a truck to itself. Jobs that are too heavy, too late or out
 * of range never get here: screening proves those impossible before any method runs.
 */
final class Reasons {
    /** Once the run is over, reasons get this long before they turn general. */
    private static final double GRACE_SECONDS = 0.3;

    private final Solution solution;
    private final Instance instance;
    private final Scheduler scheduler;
    private final Calendar empty;

    /** A job alone on a truck. */
    private record Alone(Truck truck, double cost) {}

    private Reasons(Solution solution) {
        this.solution = solution;
        instance = solution.instance;
        scheduler = new Scheduler(instance, Effort.WIDE);
        empty = new Calendar(instance);
    }

    static void report(Solution solution, Run run) {
        Reasons reasons = new Reasons(solution);
        double deadline = run.elapsedSeconds() + GRACE_SECONDS;
        for (Job job : solution.instance.jobs) {
            if (!solution.serves(job) && (!run.stopped() || run.elapsedSeconds() < deadline)) {
                Unserved reason = reasons.explain(job, run.underway() != null);
                run.unserved(reason);
                if (reason.impossible() && job.mandatory()) {
                    run.infeasible("order " + job.name() + ": " + reason.reason());
                }
                if (job.carrier() >= 0) {
                    run.note("Order " + job.name() + " is stuck: " + reason.reason() + ".");
                }
            }
        }
    }

    static String stranded(Instance instance, Truck truck) {
        String state = Words.clock(truck.start.time())
                + (truck.battery.limits() ? " with " + Words.energy(truck.start.level()) : "");
        return "No way was found for " + truck.ids.get(0) + " from "
                + instance.place(truck.start.node()).name() + ", at " + state + ", to " + truck.fleet.finish()
                + endOfDay(truck) + ".";
    }

    private Unserved explain(Job job, boolean replanning) {
        Alone alone = cheapestAlone(job, empty, false);
        if (alone != null) {
            return new Unserved(job.name(), whyNotTogether(job, alone), false);
        }
        Truck[] able = Arrays.stream(instance.trucks)
                .filter(truck -> truck.mayTake(job) && truck.payload >= job.weight())
                .toArray(Truck[]::new);
        if (able.length == 0) {
            return new Unserved(job.name(), "no truck that could carry it can still leave its home", false);
        }
        Haste[] trips = Arrays.stream(able)
                .map(truck -> new Haste(instance, truck, job))
                .toArray(Haste[]::new);
        Haste closest = Arrays.stream(trips)
                .min(Comparator.comparingDouble(Haste::excess))
                .orElseThrow();
        if (closest.excess() > 0) {
            boolean proved = !replanning && instance.problem.travel().matrix() == null;
            return new Unserved(
                    job.name(), closest.describe() + (able.length > 1 ? ", and no other truck can do it" : ""), proved);
        }
        return new Unserved(
                job.name(), "no day was found for it even with a truck to itself: " + closest.burden(), false);
    }

    private String whyNotTogether(Job job, Alone alone) {
        Alone spare = cheapestAlone(job, new Calendar(solution.calendar), true);
        String currency = instance.problem.currency();
        if (spare != null && !job.mandatory() && spare.cost >= job.revenue()) {
            return "it earns " + Words.money(job.revenue(), currency) + ", but a truck of its own costs "
                    + Words.money(spare.cost, currency) + ", and the search found no cheaper place on another";
        }
        if (spare != null) {
            return "a truck of " + spare.truck.fleet.name() + " could still serve it, but the search ended first";
        }
        Truck truck = alone.truck;
        if (job.carrier() >= 0) {
            return "it is aboard " + truck.ids.get(0) + ", and no way was found to deliver it with the other cargo";
        }
        if (solution.hasSpare(truck)) {
            return "a spare truck of " + truck.fleet.name() + " could serve it, but finds no free plug in time";
        }
        int count = truck.fleet.count();
        return "it is possible alone, but there are too few trucks: " + (count == 1 ? "the one" : "all " + count)
                + " of "
                + truck.fleet.name() + (count == 1 ? " is" : " are") + " in use, and the search found no place for it"
                + (job.mandatory() ? "" : " that costs less than its " + Words.money(job.revenue(), currency));
    }

    private @Nullable Alone cheapestAlone(Job job, Calendar calendar, boolean spareOnly) {
        Alone best = null;
        for (Truck truck : instance.trucks) {
            if (truck.mayTake(job)
                    && (!spareOnly || solution.hasSpare(truck))
                    && new Tour(truck, job.stops(), null).feasible) {
                Schedule day =
                        scheduler.schedule(truck, job.stops(), calendar.replacing(null), Double.POSITIVE_INFINITY);
                if (day != null && (best == null || day.cost() < best.cost)) {
                    best = new Alone(truck, day.cost());
                }
            }
        }
        return best;
    }

    private static String endOfDay(Truck truck) {
        return Double.isFinite(truck.shift.latest()) ? " by " + Words.clock(truck.shift.latest()) : "";
    }
}
