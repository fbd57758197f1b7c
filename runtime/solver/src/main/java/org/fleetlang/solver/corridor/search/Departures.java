package org.fleetlang.solver.corridor.search;

import java.util.Arrays;

/** Who leaves one stop, in order of time and pace. Trucks with the same time and pace form a group. */
final class Departures {
    private double[] times = new double[8];
    private double[] paces = new double[8];
    private int[] trucks = new int[8];
    private int size;

    int size() {
        return size;
    }

    double time(int position) {
        return times[position];
    }

    double kmh(int position) {
        return paces[position];
    }

    int truck(int position) {
        return trucks[position];
    }

    void add(double time, double kmh, int truck) {
        if (size == times.length) {
            times = Arrays.copyOf(times, 2 * size);
            paces = Arrays.copyOf(paces, 2 * size);
            trucks = Arrays.copyOf(trucks, 2 * size);
        }
        int position = find(time, kmh, truck);
        shift(position, position + 1);
        times[position] = time;
        paces[position] = kmh;
        trucks[position] = truck;
    }

    void remove(double time, double kmh, int truck) {
        int position = find(time, kmh, truck);
        shift(position + 1, position);
    }

    /** The position of the first departure at or after a time. */
    int from(double time) {
        return find(time, 0, -1);
    }

    /** Where the group with this time and pace begins, or would begin. */
    int groupStart(double time, double kmh) {
        return find(time, kmh, -1);
    }

    /** One past the last member of the group with this time and pace, looking on from a position. */
    int groupEnd(int position, double time, double kmh) {
        int end = position;
        while (end < size && times[end] == time && paces[end] == kmh) {
            end++;
        }
        return end;
    }

    private int find(double time, double kmh, int truck) {
        int low = 0;
        int high = size;
        while (low < high) {
            int middle = (low + high) >>> 1;
            boolean before = times[middle] != time
                    ? times[middle] < time
                    : paces[middle] != kmh ? paces[middle] < kmh : trucks[middle] < truck;
            if (before) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private void shift(int from, int to) {
        System.arraycopy(times, from, times, to, size - from);
        System.arraycopy(paces, from, paces, to, size - from);
        System.arraycopy(trucks, from, trucks, to, size - from);
        size += to - from;
    }
}
