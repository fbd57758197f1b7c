package org.fleetlang.solver.delivery.search;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.fleetlang.solver.delivery.instance.Instance;
import org.fleetlang.solver.delivery.instance.Job;
import org.fleetlang.solver.delivery.instance.Stops;
import org.fleetlang.solver.delivery.instance.Truck;
import org.fleetlang.solver.delivery.schedule.Scheduler;

/** Takes strings of stops out of neighbouring tours (Christiaens and Vanden Berghe, 2020), with their partners. */
final class Ruin {
    private static final double MEAN_STOPS = 10;
    private static final double LONGEST_STRING = 10;

    /** How often a string keeps a part in its middle, and the chance that this part stops growing at each stop. */
    private static final double SPLIT = 0.5;

    private static final double SPLIT_END = 0.1;

    /** How often a tour is offered to another kind of truck. */
    private static final double HANDOVER = 0.1;

    /** How often two tours swap what comes after their cuts, which no small ruin would bring about. */
    private static final double CROSSING = 0.2;

    private final Instance instance;
    private final Neighbours neighbours;
    private final Scheduler scheduler;
    private final SplittableRandom random;
    private final long[] removedIn;
    private final long[] ruinedIn;
    private long round;

    /** The last stop before each of the first two cuts, where those left any. */
    private final int[] beforeCut = new int[2];

    private int cuts;

    Ruin(Instance instance, Neighbours neighbours, Scheduler scheduler, SplittableRandom random) {
        this.instance = instance;
        this.neighbours = neighbours;
        this.scheduler = scheduler;
        this.random = random;
        removedIn = new long[instance.jobs.length];
        ruinedIn = new long[instance.jobs.length];
    }

    /** Ruins the solution around one of a job's stops, and lists the jobs that it takes out or finds absent there. */
    void around(Solution solution, Job seed, JobList removed) {
        round++;
        removed.clear();
        cuts = 0;
        int served = instance.jobs.length - solution.absent();
        double meanTour = (seed.paired() ? 2.0 : 1.0) * served / Math.max(1, solution.size());
        double longest = Math.max(1, Math.min(LONGEST_STRING, meanTour));
        int strings = (int) (1 + random.nextDouble() * (4 * MEAN_STOPS / (1 + longest) - 1));
        for (int stop : neighbours.of(seed.paired() && random.nextBoolean() ? seed.second() : seed.first())) {
            int job = Stops.jobOf(stop);
            if (ruinedIn[job] == round) {
                continue;
            }
            if (solution.tourOf(job) == Solution.ABSENT) {
                ruinedIn[job] = round;
                if (removed.size() < 2 * MEAN_STOPS) {
                    removed.add(instance.jobs[job]);
                }
            } else {
                cutString(solution, solution.tourOf(job), stop, longest, removed);
                if (--strings == 0) {
                    break;
                }
            }
        }
        if (cuts == 2 && random.nextDouble() < CROSSING) {
            Crossing.swapTails(solution, scheduler, beforeCut[0], beforeCut[1]);
        }
    }

    private void cutString(Solution solution, int index, int through, double longest, JobList removed) {
        Tour tour = solution.tour(index);
        int[] stops = tour.stops;
        int position = 0;
        for (int k = 0; k < stops.length; k++) {
            ruinedIn[Stops.jobOf(stops[k])] = round;
            position = stops[k] == through ? k : position;
        }
        int length = (int) (1 + random.nextDouble() * Math.min(stops.length, longest));
        int spared = 0;
        if (length > 1 && length < stops.length && random.nextDouble() < SPLIT) {
            do {
                spared++;
            } while (length + spared < stops.length && random.nextDouble() > SPLIT_END);
        }
        int span = length + spared;
        int first = random.nextInt(Math.max(0, position - span + 1), Math.min(position, stops.length - span) + 1);
        int gap = spared == 0 ? first : first + random.nextInt(1, length);
        int before = removed.size();
        for (int k = first; k < first + span; k++) {
            int job = Stops.jobOf(stops[k]);
            if ((k < gap || k >= gap + spared) && removedIn[job] != round) {
                removedIn[job] = round;
                removed.add(instance.jobs[job]);
            }
        }
        if (!shorten(solution, index)) {
            removed.truncate(before);
        } else if (cuts < 2 && first > 0 && removedIn[Stops.jobOf(stops[first - 1])] != round) {
            beforeCut[cuts++] = stops[first - 1];
        }
    }

    /** Fewer stops can be infeasible where a stop was a shortcut or a place to rest; the tour then stays as it is. */
    private boolean shorten(Solution solution, int index) {
        Tour tour = solution.tour(index);
        int[] left = new int[tour.stops.length];
        int count = 0;
        for (int stop : tour.stops) {
            if (removedIn[Stops.jobOf(stop)] != round) {
                left[count++] = stop;
            }
        }
        left = Arrays.copyOf(left, count);
        Truck other = instance.trucks.length > 1 && random.nextDouble() < HANDOVER
                ? instance.trucks[random.nextInt(instance.trucks.length)]
                : tour.truck;
        boolean handsOver = other != tour.truck && !tour.truck.start.underway() && solution.hasSpare(other);
        return (handsOver && rebuild(solution, index, other, left, Double.POSITIVE_INFINITY))
                || rebuild(solution, index, tour.truck, left, tour.cost + 1e-6)
                || rebuild(solution, index, tour.truck, left, Double.POSITIVE_INFINITY);
    }

    private boolean rebuild(Solution solution, int index, Truck truck, int[] stops, double cutoff) {
        Tour shorter = Tours.instead(solution, solution.tour(index), scheduler, truck, stops, cutoff);
        if (shorter != null) {
            solution.replace(index, shorter);
        }
        return shorter != null;
    }
}
