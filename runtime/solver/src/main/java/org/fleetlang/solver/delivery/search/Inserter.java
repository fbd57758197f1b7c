package org.fleetlang.solver.delivery.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import org.fleetlang.solver.delivery.instance.Instance;
import org.fleetlang.solver.delivery.instance.Job;
import org.fleetlang.solver.delivery.instance.Truck;
import org.fleetlang.solver.delivery.schedule.Schedule;
import org.fleetlang.solver.delivery.schedule.Scheduler;
import org.jspecify.annotations.Nullable;

/** Puts one job in its cheapest place: scans all places, then schedules the few most promising in full. */
final class Inserter {
    private static final int NEW_TOUR = -1;

    private final Scheduler scheduler;
    private final Breadth breadth;
    private final Vicinity vicinity;
    private final Candidates candidates = new Candidates();
    private final Scan byDistance;
    private final Scan byTime;

    /** An empty tour for each kind of truck that can get from its start to its finish. */
    private final Tour[] idle;

    // The best place so far.
    private double least;
    private int bestIndex;
    private @Nullable Truck bestTruck;
    private int[] bestStops = {};
    private @Nullable Schedule bestDay;

    /**
     * How many places get scheduled.
     *
     * @param most at most, while none is feasible
     * @param enough once one is feasible
     * @param hope the share of a tour's present detours and waits that a new job may make unnecessary
     * @param doubt the share of a tour's cost by which an estimate may be too high
     */
    record Breadth(int most, int enough, double hope, double doubt) {}

    Inserter(Instance instance, Neighbours neighbours, Scheduler scheduler, Breadth breadth, SplittableRandom random) {
        this.scheduler = scheduler;
        this.breadth = breadth;
        vicinity = new Vicinity(neighbours);
        byDistance = new DistanceScan(candidates, random);
        byTime = new TimeScan(candidates, random);
        idle = Arrays.stream(instance.trucks)
                .map(truck -> new Tour(truck, new int[0], null))
                .filter(tour -> tour.isIdle() && tour.feasible)
                .toArray(Tour[]::new);
    }

    /**
     * Returns whether the job found a place that costs less than {@code worth}.
     *
     * @param mostTours no tour is opened beyond this number
     * @param discount the share of a vehicle's fixed cost to overlook, in the hope that more jobs will share it
     * @param exploring whether to overlook a place now and then, and to hope that the job ends a detour or a wait
     */
    boolean insert(Solution solution, Job job, double worth, int mostTours, double discount, boolean exploring) {
        least = worth;
        bestTruck = null;
        candidates.clear(solution.rough ? 1 : breadth.most, least);
        BitSet tours =
                exploring && Double.isFinite(worth) ? vicinity.around(solution, job) : vicinity.everywhere(solution);
        // Among the many tours of a first solution, hope would send every job to the few that are worst off.
        double hope = exploring && !solution.rough ? breadth.hope : 0;
        for (int index = tours.nextSetBit(0); index >= 0; index = tours.nextSetBit(index + 1)) {
            Tour tour = solution.tour(index);
            if (tour.truck.mayTake(job)) {
                double doubt = tour.energy == null ? 0 : breadth.doubt * (tour.estimate - tour.truck.rates.vehicle());
                scanner(tour).scan(job, tour, index, -hope * Math.abs(tour.cost - tour.estimate) - doubt, exploring);
            }
        }
        for (int c = 0; c < candidates.size && isPromising(c); c++) {
            consider(solution, job, solution.tour(candidates.tour[c]), candidates.tour[c], c, 0);
        }
        if (solution.size() < mostTours) {
            considerNewTour(solution, job, discount, exploring && bestTruck != null);
        }
        if (bestTruck == null) {
            return false;
        }
        Tour tour = new Tour(bestTruck, bestStops, bestDay);
        if (bestIndex == NEW_TOUR) {
            solution.add(tour);
        } else {
            solution.extend(bestIndex, tour, job);
        }
        return true;
    }

    /** Returns whether the job found a place in this tour that costs less than {@code worth}. */
    boolean insertInto(Solution solution, Job job, int index, double worth) {
        Tour tour = solution.tour(index);
        least = worth;
        bestTruck = null;
        candidates.clear(breadth.most, least);
        if (tour.truck.mayTake(job)) {
            scanner(tour).scan(job, tour, index, -Math.abs(tour.cost - tour.estimate), false);
        }
        for (int c = 0; c < candidates.size && isPromising(c); c++) {
            consider(solution, job, tour, index, c, 0);
        }
        if (bestTruck != null) {
            solution.extend(index, new Tour(bestTruck, bestStops, bestDay), job);
        }
        return bestTruck != null;
    }

    private void considerNewTour(Solution solution, Job job, double discount, boolean exploring) {
        candidates.clear(Candidates.MOST, least);
        for (int kind = 0; kind < idle.length; kind++) {
            Truck truck = idle[kind].truck;
            double offset = idle[kind].estimate - discount * truck.rates.vehicle();
            if (offset < candidates.bound && solution.hasSpare(truck) && truck.mayTake(job)) {
                scanner(idle[kind]).scan(job, idle[kind], kind, offset, exploring);
            }
        }
        for (int c = 0; c < candidates.size && candidates.estimate[c] < least; c++) {
            Tour tour = idle[candidates.tour[c]];
            consider(solution, job, tour, NEW_TOUR, c, discount * tour.truck.rates.vehicle());
        }
    }

    private boolean isPromising(int c) {
        return candidates.estimate[c] < least && (c < breadth.enough || bestTruck == null);
    }

    private void consider(Solution solution, Job job, Tour tour, int index, int c, double rebate) {
        int[] stops = tour.stopsWith(job, candidates.firstLeg[c], candidates.secondLeg[c]);
        Schedule day = null;
        if (tour.truck.isPlain() || solution.rough) {
            least = candidates.estimate[c];
        } else {
            double base = tour.cost + rebate;
            day = scheduler.schedule(tour.truck, stops, solution.calendar.replacing(tour.schedule), base + least);
            if (day == null) {
                return;
            }
            least = day.cost() - base;
        }
        bestIndex = index;
        bestTruck = tour.truck;
        bestStops = stops;
        bestDay = day;
    }

    private Scan scanner(Tour tour) {
        return tour.times == null ? byDistance : byTime;
    }
}
