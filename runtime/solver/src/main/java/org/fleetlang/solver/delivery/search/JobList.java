package org.fleetlang.solver.delivery.search;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import org.fleetlang.solver.delivery.instance.Job;

/** The jobs that wait to be inserted. It is refilled and sorted in every iteration, and so keeps its memory. */
final class JobList {
    private Job[] jobs = new Job[32];
    private double[] keys = new double[32];
    private int size;

    int size() {
        return size;
    }

    Job get(int index) {
        return jobs[index];
    }

    void clear() {
        size = 0;
    }

    void truncate(int length) {
        size = length;
    }

    void add(Job job) {
        if (size == jobs.length) {
            jobs = Arrays.copyOf(jobs, 2 * size);
            keys = new double[2 * size];
        }
        jobs[size++] = job;
    }

    void addIfNew(Job job) {
        for (int i = 0; i < size; i++) {
            if (jobs[i].index() == job.index()) {
                return;
            }
        }
        add(job);
    }

    void shuffle(SplittableRandom random) {
        for (int i = size - 1; i > 0; i--) {
            int other = random.nextInt(i + 1);
            Job job = jobs[i];
            jobs[i] = jobs[other];
            jobs[other] = job;
        }
    }

    /** A stable insertion sort, lowest key first. */
    void sort(ToDoubleFunction<Job> key) {
        for (int i = 0; i < size; i++) {
            Job job = jobs[i];
            double value = key.applyAsDouble(job);
            int at = i;
            for (; at > 0 && keys[at - 1] > value; at--) {
                jobs[at] = jobs[at - 1];
                keys[at] = keys[at - 1];
            }
            jobs[at] = job;
            keys[at] = value;
        }
    }
}
