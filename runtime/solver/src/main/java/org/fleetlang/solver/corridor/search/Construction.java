package org.fleetlang.solver.corridor.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.fleetlang.solver.corridor.trip.Corridor;
import org.fleetlang.solver.corridor.trip.Mission;
import org.fleetlang.solver.corridor.trip.Timetable;
import org.fleetlang.solver.corridor.trip.Trip;

/** Builds a first timetable, truck by truck. */
final class Construction {
    private final Schedule schedule;
    private final Rebuilder rebuilder;
    private final Style style;
    private final BooleanSupplier stopped;

    Construction(Corridor corridor, Guide guide, int width, long seed, BooleanSupplier stopped) {
        this.stopped = stopped;
        schedule = new Schedule(corridor);
        rebuilder = new Rebuilder(schedule, new SplittableRandom(seed));
        style = new Style(guide, width, 2, 0, true, true);
    }

    /** Takes over the trips of an earlier plan that still work together. */
    Construction keeping(List<Trip> trips) {
        for (int truck = 0; truck < trips.size(); truck++) {
            if (schedule.fits(trips.get(truck))) {
                schedule.put(truck, trips.get(truck));
            }
        }
        rebuilder.settle(style, 0, trips.size(), () -> false);
        schedule.commit();
        return this;
    }

    /** Routes the trucks that have no trip. One drafts in hope if the next of its fleet can follow it. */
    Timetable build() {
        List<Integer> waiting = new ArrayList<>(IntStream.range(0, schedule.trucks())
                .filter(truck -> !schedule.trip(truck).complete())
                .boxed()
                .toList());
        waiting.sort(Comparator.<Integer, Boolean>comparing(truck -> Double.isInfinite(mission(truck).latest))
                .thenComparingDouble(truck -> departure(mission(truck))));
        for (int next = 0; next < waiting.size() && !stopped.getAsBoolean(); next++) {
            int truck = waiting.get(next);
            boolean hasNext = next + 1 < waiting.size();
            if (hasNext
                    && mission(truck).equals(mission(waiting.get(next + 1)))
                    && place(List.of(truck, waiting.get(next + 1)))) {
                next++;
            } else if (!place(List.of(truck)) && hasNext && place(List.of(truck, waiting.get(next + 1)))) {
                next++;
            }
        }
        return schedule.snapshot();
    }

    private boolean place(List<Integer> trucks) {
        int unfinished = schedule.unfinished();
        for (int i = 0; i < trucks.size(); i++) {
            if (!follow(trucks.get(i))) {
                rebuilder.route(trucks.get(i), style, trucks.subList(i + 1, trucks.size()));
            }
        }
        rebuilder.settle(style, 0, 2 * trucks.size(), () -> false);
        if (schedule.unfinished() == unfinished - trucks.size()) {
            schedule.commit();
            return true;
        }
        schedule.rollBack();
        return false;
    }

    /** Where there are plugs enough, a truck can do just what the one before it in its fleet does. */
    private boolean follow(int truck) {
        boolean follows = truck > 0
                && mission(truck - 1).equals(mission(truck))
                && schedule.trip(truck - 1).complete()
                && schedule.fits(schedule.trip(truck - 1));
        if (follows) {
            schedule.put(truck, schedule.trip(truck - 1));
        }
        return follows;
    }

    /** When a truck would have passed the start of the route. */
    private static double departure(Mission mission) {
        return mission.start.ready - mission.secondsFromOrigin();
    }

    private Mission mission(int truck) {
        return schedule.trip(truck).mission();
    }
}
