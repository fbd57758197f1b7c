package org.fleetlang.solver.corridor.trip;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The decisions of a trip, in order: when to leave each stop, and when to charge up to which level. The rest follows. */
public final class Sketch {
    /** A smaller amount is rounding, not a charge. */
    private static final double LEAST_KWH = 1e-5;

    private final Mission mission;
    private final List<Leave> leaves = new ArrayList<>();
    private final List<Fill> fills = new ArrayList<>();

    private record Leave(double time, double kmh, boolean drafting) {}

    private record Fill(Outlet outlet, double start, double toKwh) {}

    public Sketch(Mission mission) {
        this.mission = mission;
    }

    /** The decisions of a trip before it arrives at a stop. */
    public static Sketch of(Trip trip, int until) {
        Sketch sketch = new Sketch(trip.mission());
        for (int stop = trip.mission().first; stop < until; stop++) {
            Trip.Drive drive = trip.drive(stop);
            sketch.leave(drive.depart(), drive.kmh(), drive.drafting());
        }
        for (Session session : trip.sessions()) {
            if (session.stop() < until) {
                sketch.charge(session.outlet(), session.start(), session.toKwh());
            }
        }
        return sketch;
    }

    /** Adds the drive from the next stop. */
    public void leave(double time, double kmh, boolean drafting) {
        leaves.add(new Leave(time, kmh, drafting));
    }

    public void charge(Outlet outlet, double start, double toKwh) {
        fills.add(new Fill(outlet, start, Math.min(toKwh, mission.high)));
    }

    /** Takes so much less in the last charge. */
    public void giveBack(double kwh) {
        Fill last = fills.remove(fills.size() - 1);
        charge(last.outlet(), last.start(), last.toKwh() - kwh);
    }

    public void draft(int stop) {
        Leave leave = leaves.get(stop - mission.first);
        leaves.set(stop - mission.first, new Leave(leave.time(), leave.kmh(), true));
    }

    /** The trip, or null if it breaks one of the truck's own rules. A charge up to a level that it already has is left out. */
    public @Nullable Trip build() {
        return new Replay().run();
    }

    /** As {@link #build}, but without the energy that the last charge buys for more than it is worth at the finish. */
    public @Nullable Trip buildThrifty() {
        Trip trip = build();
        if (trip == null
                || !trip.complete()
                || trip.sessions().isEmpty()
                || mission.corridor().problem().fullRecharge()) {
            return trip;
        }
        Session last = trip.sessions().get(trip.sessions().size() - 1);
        double surplus = trip.end().kwh - mission.reserve;
        if (surplus < Corridor.SLACK_KWH) {
            return trip;
        }
        Sketch less = of(trip, mission.last);
        less.giveBack(Math.min(surplus, last.toKwh() - last.fromKwh()));
        Trip leaner = less.buildThrifty();
        return leaner != null && leaner.cost() < trip.cost() ? leaner : trip;
    }

    private final class Replay {
        private final List<Trip.Drive> drives = new ArrayList<>(leaves.size());
        private final List<Session> sessions = new ArrayList<>(fills.size());
        private final Prices prices = mission.prices;
        private double arrived = mission.start.arrived;
        private double time = mission.start.ready;
        private double kwh = mission.start.kwh;
        private double[] debts = mission.start.debts;
        private boolean working = mission.start.working;
        private double cost;
        private int nextFill;

        @Nullable
        Trip run() {
            int stop = mission.first;
            for (Leave leave : leaves) {
                if (!chargeAt(stop) || !driveFrom(stop++, leave)) {
                    return null;
                }
            }
            if (time > mission.latest + Corridor.SLACK_SECONDS) {
                return null;
            }
            if (stop == mission.last) {
                cost += mission.fixedCost()
                        + mission.latenessCost(time)
                        + prices.overnight() * (mission.start.kwh - kwh);
            }
            return new Trip(mission, drives, sessions, new Standing(stop, arrived, time, kwh, working, debts), cost);
        }

        private boolean chargeAt(int stop) {
            while (nextFill < fills.size()
                    && fills.get(nextFill).outlet().bank().stop() == stop) {
                Fill fill = fills.get(nextFill++);
                if (fill.toKwh() > kwh + LEAST_KWH) {
                    double seconds = fill.outlet().seconds(kwh, fill.toKwh());
                    if (!occupy(fill.start(), seconds)) {
                        return false;
                    }
                    sessions.add(new Session(fill.outlet(), fill.start(), time, kwh, fill.toKwh()));
                    cost += fill.outlet().energyCost(kwh, fill.toKwh(), fill.start()) + prices.charging() * seconds;
                    kwh = fill.toKwh();
                }
            }
            return true;
        }

        private boolean driveFrom(int stop, Leave leave) {
            double seconds = mission.driveSeconds(stop, leave.time(), leave.kmh());
            double[] owed = mission.rests.after(debts, stop, leave.time() - arrived, seconds);
            boolean tooLate = stop == mission.first && leave.time() > mission.leaveBy + Corridor.SLACK_SECONDS;
            if (owed == null || tooLate || !occupy(leave.time(), seconds)) {
                return false;
            }
            debts = owed;
            arrived = time;
            kwh -= mission.kwh(stop, leave.drafting());
            cost += prices.driving() * seconds;
            drives.add(new Trip.Drive(leave.time(), time, leave.kmh(), leave.drafting(), kwh));
            return kwh >= mission.floor(stop + 1) - Corridor.SLACK_KWH;
        }

        private boolean occupy(double start, double seconds) {
            boolean free = start >= time - Corridor.SLACK_SECONDS;
            cost += prices.labor() * (start + seconds - (working ? time : start));
            working = true;
            time = start + seconds;
            return free && Double.isFinite(time);
        }
    }
}
