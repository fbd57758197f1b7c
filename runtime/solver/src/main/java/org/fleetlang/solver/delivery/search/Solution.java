package org.fleetlang.solver.delivery.search;

import java.util.Arrays;
import java.util.List;
import org.fleetlang.solver.delivery.instance.Instance;
import org.fleetlang.solver.delivery.instance.Job;
import org.fleetlang.solver.delivery.instance.Stops;
import org.fleetlang.solver.delivery.instance.Truck;
import org.fleetlang.solver.delivery.schedule.Calendar;

/** Feasible tours whose charges fit together, and the jobs that they leave out. A copy shares the tours. */
public final class Solution {
    static final int ABSENT = -1;

    /** Cargo that is aboard has to be delivered for there to be a plan at all, so it outweighs any other jobs. */
    private static final long ABOARD = 1L << 24;

    public final Instance instance;
    public final Calendar calendar;

    /** Whether changed tours go unscheduled for now, at their estimate. A copy starts without this. */
    boolean rough;

    /** The tours of the solution that this one was copied from. */
    private final Tour[] inherited;

    private Tour[] tours;
    private int size;
    private final int[] tourOf;
    private final int[] used;
    private int absent;
    private long missing;
    private double revenue;
    private double vehicleCost;

    /** A solution that serves nothing. */
    public Solution(Instance instance) {
        this.instance = instance;
        calendar = new Calendar(instance);
        inherited = new Tour[0];
        tours = new Tour[4];
        tourOf = new int[instance.jobs.length];
        used = new int[instance.trucks.length];
        Arrays.fill(tourOf, ABSENT);
        absent = tourOf.length;
        missing = Arrays.stream(instance.jobs).mapToLong(Solution::urgency).sum();
    }

    private Solution(Solution other) {
        instance = other.instance;
        calendar = new Calendar(other.calendar);
        inherited = other.tours;
        tours = other.tours.clone();
        size = other.size;
        tourOf = other.tourOf.clone();
        used = other.used.clone();
        absent = other.absent;
        missing = other.missing;
        revenue = other.revenue;
        vehicleCost = other.vehicleCost;
    }

    public Solution copy() {
        return new Solution(this);
    }

    public int size() {
        return size;
    }

    public Tour tour(int index) {
        return tours[index];
    }

    /** Whether the tour at this index has changed since the solution was copied. */
    boolean changed(int index) {
        return index >= inherited.length || inherited[index] != tours[index];
    }

    public List<Tour> tours() {
        return List.of(Arrays.copyOf(tours, size));
    }

    /** The index of the tour that serves a job, or {@link #ABSENT}. */
    int tourOf(int job) {
        return tourOf[job];
    }

    public boolean serves(Job job) {
        return tourOf[job.index()] != ABSENT;
    }

    public boolean hasSpare(Truck truck) {
        return used[truck.index] < truck.ids.size();
    }

    int absent() {
        return absent;
    }

    /** A count of the mandatory jobs left out. */
    public long missing() {
        return missing;
    }

    /** Fills a list with the mandatory jobs left out. */
    void listMissing(JobList list) {
        list.clear();
        for (int job = 0; missing > 0 && job < tourOf.length; job++) {
            if (tourOf[job] == ABSENT && instance.jobs[job].mandatory()) {
                list.add(instance.jobs[job]);
            }
        }
    }

    /** Whether all cargo that is aboard gets delivered. */
    public boolean isDrivable() {
        return missing < ABOARD;
    }

    public double cost() {
        double total = -revenue;
        for (int i = 0; i < size; i++) {
            total += tours[i].cost;
        }
        return total;
    }

    /** The fixed cost of the vehicles in use. */
    double vehicleCost() {
        return vehicleCost;
    }

    public boolean isBetterThan(Solution other) {
        return missing != other.missing ? missing < other.missing : cost() < other.cost() - 1e-6;
    }

    public void add(Tour tour) {
        if (size == tours.length) {
            tours = Arrays.copyOf(tours, 2 * size);
        }
        tours[size] = tour;
        enter(size++);
    }

    /** Puts a tour in another's place. If it is idle, the last tour takes that index instead. */
    public void replace(int index, Tour tour) {
        if (tour.isIdle()) {
            remove(index);
        } else {
            leave(index);
            tours[index] = tour;
            enter(index);
        }
    }

    /** The cheaper form of {@link #replace} for a tour that differs only by one more job. */
    void extend(int index, Tour tour, Job job) {
        calendar.cancel(tours[index].schedule);
        calendar.book(tour.schedule);
        tours[index] = tour;
        assign(job, index);
    }

    /** Leaves out a tour's jobs. The last tour takes its index. */
    void remove(int index) {
        leave(index);
        tours[index] = tours[--size];
        if (index < size) {
            for (int stop : tours[index].stops) {
                tourOf[Stops.jobOf(stop)] = index;
            }
        }
    }

    /** Leaves out the tours that have only optional jobs and cost more than those earn. */
    void dropLosses() {
        for (int index = size - 1; index >= 0; index--) {
            Tour tour = tours[index];
            double worth = tour.truck.start.underway() ? Double.POSITIVE_INFINITY : 0;
            for (int stop : tour.stops) {
                Job job = instance.jobs[Stops.jobOf(stop)];
                worth += job.mandatory() ? Double.POSITIVE_INFINITY : stop == job.first() ? job.revenue() : 0;
            }
            if (worth < tour.cost) {
                remove(index);
            }
        }
    }

    private void enter(int index) {
        Tour tour = tours[index];
        used[tour.truck.index]++;
        vehicleCost += tour.truck.rates.vehicle();
        calendar.book(tour.schedule);
        for (int stop : tour.stops) {
            if (tourOf[Stops.jobOf(stop)] == ABSENT) {
                assign(instance.jobs[Stops.jobOf(stop)], index);
            }
        }
    }

    private void assign(Job job, int index) {
        tourOf[job.index()] = index;
        absent--;
        missing -= urgency(job);
        revenue += job.revenue();
    }

    private void leave(int index) {
        Tour tour = tours[index];
        used[tour.truck.index]--;
        vehicleCost -= tour.truck.rates.vehicle();
        calendar.cancel(tour.schedule);
        for (int stop : tour.stops) {
            Job job = instance.jobs[Stops.jobOf(stop)];
            if (tourOf[job.index()] != ABSENT) {
                tourOf[job.index()] = ABSENT;
                absent++;
                missing += urgency(job);
                revenue -= job.revenue();
            }
        }
    }

    static long urgency(Job job) {
        return job.carrier() >= 0 ? ABOARD : job.mandatory() ? 1 : 0;
    }
}
