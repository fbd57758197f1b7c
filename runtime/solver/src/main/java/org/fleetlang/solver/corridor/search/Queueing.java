package org.fleetlang.solver.corridor.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.fleetlang.solver.corridor.bound.Tolls;
import org.fleetlang.solver.corridor.trip.Corridor;
import org.fleetlang.solver.corridor.trip.Mission;
import org.fleetlang.solver.corridor.trip.Session;
import org.fleetlang.solver.corridor.trip.Sketch;
import org.fleetlang.solver.corridor.trip.Timetable;
import org.fleetlang.solver.corridor.trip.Trip;

/** Each truck plans as if it had the road to itself. At the stations they take the plugs in the order in which they want them. */
public final class Queueing {
    private static final int WIDTH = 30;

    private final Calendar calendar;

    private static final class Driver {
        final Trip wish;
        final Sketch sketch;
        double time;
        double[] debts;
        boolean stuck;

        Driver(Trip wish) {
            this.wish = wish;
            sketch = new Sketch(wish.mission());
            time = wish.mission().start.ready;
            debts = wish.mission().start.debts;
            stuck = !wish.complete();
        }

        double wantsPlugAt(int stop) {
            return wish.sessions().stream()
                    .filter(session -> session.stop() == stop)
                    .mapToDouble(session -> Math.max(time, session.start()))
                    .min()
                    .orElse(time);
        }

        Trip trip() {
            return Objects.requireNonNullElse(stuck ? null : sketch.build(), Trip.empty(wish.mission()));
        }
    }

    private Queueing(Corridor corridor) {
        calendar = new Calendar(corridor);
    }

    /** The outcome on a corridor without platoons. A truck that the queues make break a hard rule has no trip. */
    public static Timetable simulate(Corridor corridor, BooleanSupplier stopped) {
        List<Trip> wishes = wishes(corridor, stopped);
        List<Driver> drivers = corridor.trucks().stream()
                .map(truck -> new Driver(wishes.get(truck.mission().index)))
                .toList();
        Queueing queueing = new Queueing(corridor);
        for (int stop = 0; stop < corridor.stops(); stop++) {
            queueing.serve(drivers, stop);
        }
        return new Timetable(corridor, drivers.stream().map(Driver::trip).toList());
    }

    private static List<Trip> wishes(Corridor corridor, BooleanSupplier stopped) {
        Router router = new Router(new Schedule(corridor), new SplittableRandom(0));
        Style style = new Style(new Guide(corridor, Tolls.none(corridor)), WIDTH, 1, 0, false, true);
        double[] hopes = new double[corridor.stops()];
        Arrays.fill(hopes, Double.POSITIVE_INFINITY);
        List<Trip> wishes = new ArrayList<>();
        for (Mission mission : corridor.missions()) {
            Trip none = Trip.empty(mission);
            wishes.add(
                    stopped.getAsBoolean()
                            ? none
                            : Objects.requireNonNullElse(router.complete(none, style, hopes), none));
        }
        return wishes;
    }

    private void serve(List<Driver> drivers, int stop) {
        List<Driver> queue = drivers.stream()
                .filter(driver -> !driver.stuck && driver.wish.drivesFrom(stop))
                .sorted(Comparator.comparingDouble(driver -> driver.wantsPlugAt(stop)))
                .toList();
        for (Driver driver : queue) {
            double arrived = driver.time;
            driver.wish.sessions().stream()
                    .filter(session -> session.stop() == stop)
                    .forEach(session -> charge(driver, session));
            if (!driver.stuck) {
                leave(driver, stop, arrived);
            }
        }
    }

    private void charge(Driver driver, Session wish) {
        double start = calendar.freeFrom(wish.outlet(), Math.max(driver.time, wish.start()));
        while (Double.isFinite(start)
                && calendar.freeUntil(wish.outlet(), start, start + wish.seconds()) < start + wish.seconds()) {
            start = calendar.freeFrom(wish.outlet(), calendar.freeUntil(wish.outlet(), start, start + wish.seconds()));
        }
        driver.stuck |= Double.isInfinite(start);
        if (!driver.stuck) {
            driver.time = start + wish.seconds();
            calendar.book(new Session(wish.outlet(), start, driver.time, wish.fromKwh(), wish.toKwh()), 1);
            driver.sketch.charge(wish.outlet(), start, wish.toKwh());
        }
    }

    private void leave(Driver driver, int stop, double arrived) {
        Mission mission = driver.wish.mission();
        double depart = Math.max(driver.time, driver.wish.drive(stop).depart());
        depart = Math.max(
                depart,
                arrived
                        + mission.rests.leastPause(
                                driver.debts, stop, mission.driveSeconds(stop, depart, mission.kmh)));
        double seconds = mission.driveSeconds(stop, depart, mission.kmh);
        double[] debts = mission.rests.after(driver.debts, stop, depart - arrived, seconds);
        driver.stuck = debts == null;
        driver.debts = Objects.requireNonNullElse(debts, driver.debts);
        driver.time = depart + seconds;
        driver.sketch.leave(depart, mission.kmh, false);
    }
}
