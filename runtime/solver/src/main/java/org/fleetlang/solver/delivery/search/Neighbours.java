package org.fleetlang.solver.delivery.search;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.fleetlang.solver.delivery.instance.Instance;
import org.fleetlang.solver.delivery.instance.Job;

/** For each stop, the nearest stops, itself included. Worked out when first asked for; threads share it. */
final class Neighbours {
    private static final int MOST = 400;

    private final Instance instance;
    private final int[] stops;
    private final AtomicReferenceArray<int[]> lists;

    Neighbours(Instance instance) {
        this.instance = instance;
        stops = Arrays.stream(instance.jobs)
                .map(Job::stops)
                .flatMapToInt(Arrays::stream)
                .toArray();
        lists = new AtomicReferenceArray<>(2 * instance.jobs.length);
    }

    int[] of(int stop) {
        int[] list = lists.get(stop);
        if (list == null) {
            list = sort(stop);
            lists.set(stop, list);
        }
        return list;
    }

    /** Sorts distance and stop as one number. Stops at the same place come in an order that depends on the origin. */
    private int[] sort(int origin) {
        double[] km = instance.trucks[0].legs.from(instance.stops.node[origin]).km;
        long[] keys = new long[stops.length];
        int count = lists.length();
        for (int i = 0; i < keys.length; i++) {
            long distance = Float.floatToIntBits((float) km[instance.stops.node[stops[i]]]);
            keys[i] = distance << 32 | Math.floorMod(stops[i] - origin, count);
        }
        Arrays.sort(keys);
        int[] list = new int[Math.min(MOST, keys.length)];
        Arrays.setAll(list, i -> ((int) keys[i] + origin) % count);
        return list;
    }
}
