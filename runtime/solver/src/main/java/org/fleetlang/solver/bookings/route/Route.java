package org.fleetlang.solver.bookings.route;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Objects;
import org.fleetlang.solver.bookings.instance.Crew;
import org.jspecify.annotations.Nullable;

/** The bookings that one vehicle of a crew serves, in ascending order. */
public final class Route {
    public final Crew crew;
    public final int[] stops;

    public Route(Crew crew, int[] stops) {
        this.crew = crew;
        this.stops = stops;
    }

    /** The route that a chain of ideal segments has taken. */
    public static Route endingIn(Segment end) {
        Deque<Integer> stops = new ArrayDeque<>();
        Segment segment = end;
        while (segment.parent() != null) {
            if (segment.step() instanceof Integer booking) {
                stops.addFirst(booking);
            }
            segment = segment.parent();
        }
        return new Route(
                (Crew) Objects.requireNonNull(segment.step()),
                stops.stream().mapToInt(Integer::intValue).toArray());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Route route && crew.index == route.crew.index && Arrays.equals(stops, route.stops);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(stops) + crew.index;
    }
}
