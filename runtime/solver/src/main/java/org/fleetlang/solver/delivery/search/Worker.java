package org.fleetlang.solver.delivery.search;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import org.fleetlang.solver.delivery.instance.Instance;
import org.fleetlang.solver.delivery.instance.Job;
import org.fleetlang.solver.delivery.instance.Truck;
import org.fleetlang.solver.delivery.schedule.Effort;
import org.fleetlang.solver.delivery.schedule.Scheduler;

/** What one thread ruins and recreates with. It shares nothing that changes, so its moves follow from its seed. */
final class Worker {
    private static final Inserter.Breadth CAREFUL = new Inserter.Breadth(Candidates.MOST, 12, 1, 0.15);
    private static final Inserter.Breadth LINEAR = new Inserter.Breadth(12, 4, 0.3, 0);
    private static final Inserter.Breadth GENERAL = new Inserter.Breadth(8, 3, 0.5, 0);

    private static final int MOST_RETRIED = 5;
    private static final int SHARING_ODDS = 6;

    final Instance instance;
    final SplittableRandom random;
    final Scheduler scheduler;
    final Ruin ruin;
    final Inserter inserter;
    final Roughness roughness;
    final JobList waiting = new JobList();
    final TourPool pool = new TourPool();
    private final boolean capped;

    Worker(Instance instance, Neighbours neighbours, Effort effort, SplittableRandom random) {
        this.instance = instance;
        this.random = random;
        capped = Arrays.stream(instance.sites).anyMatch(site -> site.contended && Double.isFinite(site.grid));
        scheduler = new Scheduler(instance, effort);
        ruin = new Ruin(instance, neighbours, scheduler, random);
        roughness = new Roughness(instance, random);
        boolean linear = instance.schedulesCheaply();
        inserter = new Inserter(
                instance, neighbours, scheduler, effort != Effort.QUICK ? CAREFUL : linear ? LINEAR : GENERAL, random);
    }

    /** A copy to ruin and recreate. Where trucks compete for power, it sometimes makes them share. */
    Solution draft(Solution current) {
        Solution draft = current.copy();
        if (capped && random.nextInt(SHARING_ODDS) == 0) {
            draft.calendar.shareGridAmong(random.nextInt(2, 4));
        }
        return draft;
    }

    Job anyJob() {
        return instance.jobs[random.nextInt(instance.jobs.length)];
    }

    /** Lets jobs that are left out wait too: all of them, or a sample if they are many. */
    void addSome(JobList leftOut) {
        for (int i = 0; i < leftOut.size(); i++) {
            if (leftOut.size() <= MOST_RETRIED || random.nextInt(leftOut.size()) < MOST_RETRIED) {
                waiting.addIfNew(leftOut.get(i));
            }
        }
    }

    /** Orders the waiting jobs by one of several rules, since each rule repairs some ruins better than the others. */
    void sortWaiting() {
        waiting.shuffle(random);
        Truck truck = instance.trucks[0];
        IntToDoubleFunction km = stop -> truck.legs.km(truck.start.node(), instance.stops.node[stop]);
        double[] open = truck.windows.open;
        double[] close = truck.windows.close;
        switch (random.nextInt(16)) {
            case 0, 1, 2 -> waiting.sort(job -> -job.weight() - job.revenue());
            case 3, 4, 5 -> waiting.sort(job -> -km.applyAsDouble(job.first()) - km.applyAsDouble(lastStop(job)));
            case 6 -> waiting.sort(job -> km.applyAsDouble(job.first()));
            case 7, 8 ->
                waiting.sort(
                        job -> close[job.first()] - open[job.first()] + close[lastStop(job)] - open[lastStop(job)]);
            case 9 -> waiting.sort(job -> open[job.first()]);
            case 10 -> waiting.sort(job -> -close[lastStop(job)]);
            default -> {}
        }
        waiting.sort(job -> -(double) Solution.urgency(job));
    }

    private static int lastStop(Job job) {
        return job.paired() ? job.second() : job.first();
    }
}
