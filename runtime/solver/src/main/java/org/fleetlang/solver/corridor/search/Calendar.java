package org.fleetlang.solver.corridor.search;

import org.fleetlang.model.Window;
import org.fleetlang.solver.corridor.trip.Bank;
import org.fleetlang.solver.corridor.trip.Corridor;
import org.fleetlang.solver.corridor.trip.Outlet;
import org.fleetlang.solver.corridor.trip.Session;
import org.jspecify.annotations.Nullable;

/** When plugs and grid power are taken. A charge books its peak power from start to end. */
final class Calendar {
    private static final double UNITS_PER_KW = 1e6;

    private final @Nullable Usage[] plugs;
    private final @Nullable Usage[] grids;

    Calendar(Corridor corridor) {
        plugs = new Usage[corridor.banks().size()];
        grids = new Usage[corridor.stops()];
        for (Bank bank : corridor.banks()) {
            if (bank.scarce() || !bank.closures().isEmpty()) {
                Usage usage = new Usage(bank.plugs());
                for (Window closure : bank.closures()) {
                    usage.add(closure.from(), closure.until(), bank.plugs());
                }
                plugs[bank.index()] = usage;
            }
            if (bank.hasGridCap()) {
                grids[bank.stop()] = new Usage(units(bank.gridKw()) + 1);
            }
        }
        corridor.pastSessions().forEach(session -> book(session, 1));
    }

    /** Books a charge, or cancels it with a sign of -1. */
    void book(Session session, int sign) {
        Usage plug = plugs[session.outlet().bank().index()];
        Usage grid = grids[session.stop()];
        if (plug != null) {
            plug.add(session.start(), session.end(), sign);
        }
        if (grid != null) {
            grid.add(
                    session.start(),
                    session.end(),
                    sign * units(session.outlet().peakKw()));
        }
    }

    boolean fits(Session session) {
        double start = session.start() + Corridor.SLACK_SECONDS;
        double end = session.end() - Corridor.SLACK_SECONDS;
        return freeUntil(session.outlet(), start, end) >= end;
    }

    /** The first moment from this one on at which the outlet can be used, or infinity. */
    double freeFrom(Outlet outlet, double time) {
        Usage plug = plugs[outlet.bank().index()];
        Usage grid = grids[outlet.bank().stop()];
        double moment = time;
        while (true) {
            double plugged = plug == null ? moment : plug.freeFrom(moment, 1);
            moment = grid == null ? plugged : grid.freeFrom(plugged, units(outlet.peakKw()));
            if (moment == plugged) {
                return moment;
            }
        }
    }

    /** Until when the outlet can be used from this moment on, up to a limit. */
    double freeUntil(Outlet outlet, double time, double limit) {
        Usage plug = plugs[outlet.bank().index()];
        Usage grid = grids[outlet.bank().stop()];
        double until = plug == null ? limit : Math.min(limit, plug.freeUntil(time, 1, limit));
        return grid == null ? until : Math.min(until, grid.freeUntil(time, units(outlet.peakKw()), until));
    }

    private static long units(double kw) {
        return (long) (Math.min(kw, 1e12) * UNITS_PER_KW);
    }
}
