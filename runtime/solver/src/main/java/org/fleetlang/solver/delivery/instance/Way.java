package org.fleetlang.solver.delivery.instance;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The drives from one node to another. */
public final class Way {
    public final Hop[] hops;
    public final double km;

    /** Another way between the same nodes, which is shorter, or faster at some time. */
    public final @Nullable Way alternative;

    Way(Hop[] hops, @Nullable Way alternative) {
        this.hops = hops;
        this.alternative = alternative;
        km = hops.length == 1
                ? hops[0].link.km()
                : Arrays.stream(hops).mapToDouble(hop -> hop.link.km()).sum();
    }

    /** The latest start that arrives by then, without rests on the way. */
    public double departure(double arrival) {
        double time = arrival;
        for (int i = hops.length - 1; i >= 0; i--) {
            time = hops[i].departure(time);
        }
        return time;
    }
}
