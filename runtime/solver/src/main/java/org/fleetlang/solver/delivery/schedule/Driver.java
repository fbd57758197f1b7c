package org.fleetlang.solver.delivery.schedule;

import java.util.ArrayList;
import java.util.List;
import org.fleetlang.solver.delivery.instance.Daily;
import org.fleetlang.solver.delivery.instance.Hop;
import org.fleetlang.solver.delivery.instance.Outlet;
import org.fleetlang.solver.delivery.instance.Rates;
import org.fleetlang.solver.delivery.instance.Site;
import org.fleetlang.solver.delivery.instance.Stops;
import org.fleetlang.solver.delivery.instance.Truck;
import org.fleetlang.solver.delivery.instance.Way;
import org.jspecify.annotations.Nullable;

/** Carries out steps by all the rules of a day. It waits for windows and plugs, and rests when it must. */
public final class Driver {
    static final double SECONDS = 1e-4;
    static final double KWH = 1e-7;

    final Truck truck;
    final Calendar calendar;
    private final @Nullable Logbook logbook;

    public Driver(Truck truck, Calendar calendar) {
        this(truck, calendar, null);
    }

    private Driver(Truck truck, Calendar calendar, @Nullable Logbook logbook) {
        this.truck = truck;
        this.calendar = calendar;
        this.logbook = logbook;
    }

    /** The day that these steps give, or null if it breaks a rule. The last step leads to the finish. */
    public @Nullable Schedule schedule(Step[] steps) {
        State state = start(steps);
        List<Session> sessions = new ArrayList<>();
        double[] starts = new double[steps.length];
        for (int i = 0; i < steps.length; i++) {
            Step step = steps[i];
            double level = state.level;
            if (!performSafely(state, step)) {
                return null;
            }
            starts[i] = state.started;
            Outlet outlet = step.outlet;
            if (outlet != null && outlet.site().contended && state.time > state.started) {
                double power = outlet.curve().peak(level, state.level);
                sessions.add(new Session(outlet.site().index, outlet.charger(), state.started, state.time, power));
            }
        }
        double cost = total(state);
        return Double.isFinite(cost) ? new Schedule(cost, steps, starts, sessions.toArray(Schedule.NO_SESSIONS)) : null;
    }

    /** Drives a schedule once more, for the logbook. Its charges are pinned to their times, so no plug is asked for. */
    public static void replay(Truck truck, Schedule schedule, Logbook logbook) {
        Driver driver = new Driver(truck, Calendar.EMPTY, logbook);
        State state = driver.start(schedule.steps);
        for (int i = 0; i < schedule.steps.length; i++) {
            Step step = new Step().set(schedule.steps[i]);
            step.begin = schedule.starts[i];
            driver.perform(state, step);
        }
    }

    State start(Step[] steps) {
        double preload = 0;
        for (Step step : steps) {
            preload += step.stop == Stops.NONE ? 0 : truck.stops.preload[step.stop];
        }
        return new State().reset(truck, preload);
    }

    /** Like {@link #perform}, and false also if the battery runs low or the truck is overloaded. */
    public boolean performSafely(State state, Step step) {
        boolean drives = step.node != state.node;
        return (!drives || state.load <= truck.payload + 1e-6)
                && perform(state, step)
                && (!drives || state.level >= truck.battery.floor() - KWH);
    }

    /** Moves the state past a step; false if that misses a hard limit on time. The caller watches the battery. */
    boolean perform(State state, Step step) {
        state.left = Double.NaN;
        if (step.node != state.node && !drive(state, step)) {
            return false;
        }
        state.started = state.time;
        state.waitedLast = 0;
        if (step.stop != Stops.NONE) {
            return serve(state, step.stop, step.begin);
        }
        if (step.outlet != null) {
            charge(state, step.outlet, step.begin, step.target);
        }
        return true;
    }

    /** The cost of a day that ends in this state, or infinity if it may not. */
    public double total(State state) {
        if (state.time > truck.shift.latest() + SECONDS || state.level < truck.battery.reserve() - KWH) {
            return Double.POSITIVE_INFINITY;
        }
        Rates rates = truck.rates;
        return state.cost
                + rates.vehicle()
                + (Double.isNaN(state.began) ? 0 : rates.labor() * (state.time - state.began))
                + rates.overnight() * (truck.start.level() - state.level)
                + (state.time > truck.shift.due() ? rates.lateFinish() * (state.time - truck.shift.due()) : 0);
    }

    private boolean drive(State state, Step step) {
        double time = state.time > step.leave ? state.time : step.leave;
        if (Double.isNaN(state.arrived) && time > truck.shift.lastDeparture() + SECONDS) {
            return false;
        }
        Daily pace = truck.legs.straightPace;
        if (pace != null && logbook == null) {
            double km = truck.legs.km(state.node, step.node);
            return km < Double.POSITIVE_INFINITY && move(state, step.node, km, time, pace.arrival(time, km));
        }
        Way way = truck.legs.way(state.node, step.node, step.way);
        if (way == null) {
            return false;
        }
        for (Hop hop : way.hops) {
            boolean first = Double.isNaN(state.left);
            double ready = first ? time : state.time;
            double start = restBefore(
                    state, hop, first && state.arrived + step.pause > ready ? state.arrived + step.pause : ready);
            double end = hop.arrival(start);
            if (logbook != null) {
                if (start > ready + SECONDS) {
                    logbook.rested(hop, ready, start);
                }
                logbook.drove(hop, start, end);
            }
            if (!count(state, end - start) || !move(state, step.node, hop.link.km(), start, end)) {
                return false;
            }
        }
        return true;
    }

    /** Returns whether the drive ever ends. */
    private boolean move(State state, int towards, double km, double start, double end) {
        if (Double.isNaN(state.left)) {
            state.left = start;
        }
        if (Double.isNaN(state.began)) {
            state.began = start;
        }
        state.cost += truck.drivingCost(km, end - start);
        state.level -= km * truck.battery.kwhPerKm(state.load);
        state.arrived = end;
        state.time = end;
        state.node = towards;
        return end < Double.POSITIVE_INFINITY;
    }

    /** When a hop can start, after the shortest pause that the rest rules ask for. */
    private double restBefore(State state, Hop hop, double ready) {
        double time = ready;
        for (int rule = 0; rule < truck.rests.length; rule++) {
            double rested = state.arrived + truck.rests[rule].length();
            if (rested > time && state.driven[rule] + hop.arrival(time) - time > truck.rests[rule].every() + SECONDS) {
                time = rested;
            }
        }
        for (int rule = 0; rule < truck.rests.length; rule++) {
            if (time >= state.arrived + truck.rests[rule].length() - SECONDS) {
                state.driven[rule] = 0;
            }
        }
        return time;
    }

    private boolean count(State state, double driving) {
        boolean allowed = true;
        for (int rule = 0; rule < truck.rests.length; rule++) {
            state.driven[rule] += driving;
            allowed &= state.driven[rule] <= truck.rests[rule].every() + SECONDS;
        }
        return allowed;
    }

    private boolean serve(State state, int stop, double begin) {
        double open = truck.windows.hardOpen[stop];
        double held = begin > open ? begin : open;
        double start = state.time > held ? state.time : held;
        occupy(state, start, truck.stops.service[stop]);
        state.cost += truck.windows.penalty(stop, start);
        state.load += truck.stops.loading[stop];
        if (logbook != null) {
            logbook.served(stop, start, state.time);
        }
        return start <= truck.windows.hardClose[stop] + SECONDS;
    }

    private void charge(State state, Outlet outlet, double begin, double wanted) {
        double from = state.level;
        double to = truck.battery.fillsUp() || wanted > truck.battery.ceiling() ? truck.battery.ceiling() : wanted;
        if (to <= from) {
            return;
        }
        double seconds = outlet.curve().seconds(from, to);
        double start = state.time > begin ? state.time : begin;
        Site site = outlet.site();
        if (site.restricted() && logbook == null) {
            start = calendar.earliest(
                    site, outlet.charger(), start, seconds, outlet.curve().peak(from, to));
        }
        occupy(state, start, seconds);
        state.cost += outlet.bill(from, to, start) + truck.rates.charging() * seconds;
        state.level = to;
        if (logbook != null) {
            logbook.charged(outlet, start, state.time, from, to);
        }
    }

    private static void occupy(State state, double start, double seconds) {
        if (Double.isNaN(state.began)) {
            state.began = start;
        } else {
            state.waitedLast = start - state.time;
        }
        state.started = start;
        state.time = start + seconds;
    }
}
