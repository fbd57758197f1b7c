package org.fleetlang.solver.drayage.network;

import java.util.HashMap;
import java.util.Map;
import org.fleetlang.model.physics.Link;

/** Makes passages, and shares those that are alike. */
final class Passages {
    private record Drive(int link, double speedKmh) {}

    private final Clock clock;
    private final Map<Integer, Passage> fixed = new HashMap<>();
    private final Map<Drive, Passage> varying = new HashMap<>();
    private final Passage instant;

    Passages(Clock clock) {
        this.clock = clock;
        instant = new Passage(clock, start -> 1, true);
    }

    Passage taking(int steps) {
        return fixed.computeIfAbsent(steps, key -> new Passage(clock, start -> steps, false));
    }

    Passage dropOf(Haul haul) {
        return haul.dropSteps() > haul.handling() ? instant : taking(haul.handling());
    }

    Passage along(int index, Link link, double speedKmh) {
        int least = clock.stepsOf(link.leastSeconds(speedKmh));
        if (!link.timeDependent()) {
            return least == 0 ? instant : taking(least);
        }
        return varying.computeIfAbsent(
                new Drive(index, speedKmh),
                key -> new Passage(
                        clock,
                        start -> Math.max(1, clock.stepsOf(link.seconds(clock.time(start), speedKmh))),
                        least == 0));
    }
}
