package org.fleetlang.solver.drayage.network;

import org.fleetlang.model.Curve;
import org.jspecify.annotations.Nullable;

/**
 * The end of a horizon, where the problem only repeats itself.
 *
 * @param period the steps after which it does: a day, or one step where nothing depends on the time of day
 * @param reach the most steps that one move takes
 * @param from the step that lies a period and a reach before the last
 */
public record Repetition(int period, int reach, int from) {
    /** Null if the instance ends before it has settled into repeating. */
    public static @Nullable Repetition of(Instance instance, Horizon horizon) {
        Clock clock = instance.clock();
        double period = horizon.daily() ? Curve.DAY / clock.stepSeconds() : 1;
        int settled = clock.atOrAfter(horizon.settled());
        int reach = instance.groups().stream()
                .map(Group::graph)
                .distinct()
                .mapToInt(graph -> reach(instance, graph, settled, (int) period))
                .max()
                .orElse(1);
        int from = clock.last() - (int) period - reach;
        return period == Math.rint(period) && from >= settled ? new Repetition((int) period, reach, from) : null;
    }

    private static int reach(Instance instance, FleetGraph graph, int settled, int period) {
        int last = Math.min(instance.clock().last(), settled + period);
        int reach = instance.problem().fullRecharge()
                ? graph.allSockets()
                        .mapToInt(socket -> socket.curve().stepsToFill(0, Double.POSITIVE_INFINITY))
                        .max()
                        .orElse(1)
                : 1;
        for (int node = 0; node < graph.size(); node++) {
            for (Arc arc : graph.outOf(node)) {
                for (int step = 0; step <= last; step++) {
                    reach = Math.max(reach, arc.passage().end(step) - step);
                }
            }
        }
        return reach;
    }
}
