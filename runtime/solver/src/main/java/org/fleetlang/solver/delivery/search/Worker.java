package org.fleetlang.solver.delivery.search;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.fleetlang.solver.delivery.instance.Instance;
import org.fleetlang.solver.delivery.instance.Job;
import org.fleetlang.solver.delivery.instance.Truck;
import org.fleetlang.solver.delivery.schedule.Effort;
import org.fleetlang.solver.delivery.schedule.Scheduler;

/** What one thread ruins and recreates with. It shares nothing that changes, so its moves follow from its seed. */
final class Worker {
    private static final Inserter.Breadth CAREFUL = new Inserter.Breadth(Candidates.MOST, 12, 1);
    private static final Inserter.Breadth LINEAR = new Inserter.Breadth(12, 4, 0.3);
    private static final Inserter.Breadth GENERAL = new Inserter.Breadth(8, 2, 0.2);

    final Instance instance;
    final SplittableRandom random;
    final Scheduler scheduler;
    final Ruin ruin;
    final Inserter inserter;
    final JobList waiting = new JobList();

    Worker(Instance instance, Neighbours neighbours, Effort effort, SplittableRandom random) {
        this.instance = instance;
        this.random = random;
        scheduler = new Scheduler(instance, effort);
        ruin = new Ruin(instance, neighbours, scheduler, random);
        boolean linear = Arrays.stream(instance.trucks).allMatch(truck -> truck.isPlain() || truck.chargesLinearly());
        inserter =
                new Inserter(instance, scheduler, effort != Effort.QUICK ? CAREFUL : linear ? LINEAR : GENERAL, random);
    }

    Job anyJob() {
        return instance.jobs[random.nextInt(instance.jobs.length)];
    }

    /** Orders the waiting jobs by one of several rules, since each rule repairs some ruins better than the others. */
    void sortWaiting() {
        waiting.shuffle(random);
        Truck truck = instance.trucks[0];
        double[] km = truck.legs.from(truck.start.node()).km;
        int[] node = instance.stops.node;
        double[] open = truck.windows.open;
        double[] close = truck.windows.close;
        switch (random.nextInt(16)) {
            case 0, 1, 2 -> waiting.sort(job -> -job.weight() - job.revenue());
            case 3, 4, 5 -> waiting.sort(job -> -km[node[job.first()]] - km[node[lastStop(job)]]);
            case 6 -> waiting.sort(job -> km[node[job.first()]]);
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
