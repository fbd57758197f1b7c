package org.fleetlang.solver.bookings.route;

import java.util.Arrays;

/** Ascending lists of bookings, which are never changed in place. */
public final class Stops {
    public static final int[] NONE = {};

    private Stops() {}

    /** How many stops come before a booking. */
    public static int position(int[] stops, int booking) {
        int found = Arrays.binarySearch(stops, booking);
        return found < 0 ? -found - 1 : found;
    }

    /** The stop at a position, or the depot beyond either end. */
    public static int at(int[] stops, int position) {
        return position < 0 || position >= stops.length ? Estimate.DEPOT : stops[position];
    }

    public static int[] with(int[] stops, int booking) {
        int at = position(stops, booking);
        return spliced(stops, at, at, new int[] {booking}, 0, 1);
    }

    public static int[] without(int[] stops, int from, int to) {
        return spliced(stops, from, to, NONE, 0, 0);
    }

    /** Replaces a range of the stops with a range of others. */
    public static int[] spliced(int[] stops, int from, int to, int[] others, int first, int end) {
        int[] result = new int[stops.length - (to - from) + (end - first)];
        System.arraycopy(stops, 0, result, 0, from);
        System.arraycopy(others, first, result, from, end - first);
        System.arraycopy(stops, to, result, from + end - first, stops.length - to);
        return result;
    }
}
