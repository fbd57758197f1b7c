package org.fleetlang.solver.delivery.schedule;

import org.fleetlang.solver.delivery.instance.Hop;
import org.fleetlang.solver.delivery.instance.Outlet;

/** Hears what a {@link Driver} does, in the order of the day. */
public interface Logbook {

    /** A wait that makes a pause long enough for a rest rule. */
    void rested(Hop before, double start, double end);

    void drove(Hop hop, double start, double end);

    void served(int stop, double start, double end);

    void charged(Outlet outlet, double start, double end, double from, double to);
}
