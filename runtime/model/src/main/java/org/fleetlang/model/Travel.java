package org.fleetlang.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How vehicles get about: along the route if there is one, else on the roads, else by the matrix, else in straight lines.
 *
 * @param detour what straight lines are multiplied by
 * @param trafficKmh the speed of traffic over the clock
 */
public record Travel(
        List<Milepost> route,
        List<Road> roads,
        @Nullable TravelMatrix matrix,
        double detour,
        @Nullable Curve trafficKmh) {
    public static final Travel STRAIGHT_LINES = new Travel(List.of(), List.of(), null, 1, null);

    public Travel {
        route = List.copyOf(route);
        roads = List.copyOf(roads);
        Require.positive(detour, "travel", "detour");
        Require.amount(detour, "travel", "detour");
        Require.traffic(trafficKmh, "travel");
        for (int i = 1; i < route.size(); i++) {
            Require.that(
                    route.get(i).km() >= route.get(i - 1).km(),
                    "stop " + route.get(i).place() + " lies before the stop ahead of it in the route");
        }
    }

    public static Travel along(List<Milepost> route) {
        return new Travel(route, List.of(), null, 1, null);
    }

    public static Travel on(List<Road> roads) {
        return new Travel(List.of(), roads, null, 1, null);
    }

    public Travel withTraffic(@Nullable Curve kmh) {
        return new Travel(route, roads, matrix, detour, kmh);
    }
}
