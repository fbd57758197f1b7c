package org.fleetlang.solver.corridor.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.fleetlang.solver.corridor.bound.Tolls;
import org.fleetlang.solver.corridor.trip.Corridor;
import org.fleetlang.solver.corridor.trip.Timetable;
import org.fleetlang.solver.corridor.trip.Trip;
import org.fleetlang.solver.corridor.work.Crew;
import org.fleetlang.solver.corridor.work.Stint;
import org.fleetlang.solver.spi.Run;

/** The best timetable so far, and the steps that improve it. */
public final class Search {
    /** The shares of the tolls that trucks are made to feel. In full, they would leave plugs idle. */
    private static final double LOW_TOLLS = 0.4;

    private static final double HIGH_TOLLS = 0.9;
    private static final int FRESH_STARTS = 6;
    private static final int TRUCKS_PER_PROGRAM = 60;

    private final Corridor corridor;
    private final Run run;
    private final Crew crew;
    private final int width;
    private final Consumer<Timetable> listener;
    private final SplittableRandom random;
    private List<Guide> guides;
    private Timetable best;
    private long moves;
    private final Polisher polisher;

    /**
     * Builds a first timetable.
     *
     * @param earlier trips to keep where they still work
     * @param listener told of the best timetable, often and whether or not it has changed
     */
    public Search(Corridor corridor, List<Trip> earlier, Run run, Crew crew, int width, Consumer<Timetable> listener) {
        this.corridor = corridor;
        this.run = run;
        this.crew = crew;
        this.width = width;
        this.listener = listener;
        polisher = new Polisher(run);
        random = new SplittableRandom(run.seed());
        guides = List.of(new Guide(corridor, Tolls.none(corridor)));
        best = construction(guides.get(0), random.nextLong()).keeping(earlier).build();
        listener.accept(best);
    }

    public Timetable best() {
        return best;
    }

    /** The moves tried so far. */
    public long moves() {
        return moves;
    }

    /** Takes a timetable that was found elsewhere, if it is better. */
    public void consider(Timetable timetable) {
        if (timetable.beats(best)) {
            best = timetable;
        }
        listener.accept(best);
    }

    /** Lets tolls steer the trucks from now on, and builds timetables afresh under them. */
    public void steerBy(Tolls tolls) {

        guides = List.of(new Guide(corridor, tolls.times(HIGH_TOLLS)), new Guide(corridor, tolls.times(LOW_TOLLS)));
        Timetable[] built = new Timetable[FRESH_STARTS];
        long seed = random.nextLong();
        crew.each(member -> {
            for (int start = member; start < built.length; start += crew.size()) {
                built[start] = construction(guides.get(0), seed + start).build();
            }
        });
        List.of(built).forEach(this::consider);
    }

    /** Anneals from the best timetable, starting at a share of the full heat. No timetable costs less than the bound. */
    public void anneal(Stint stint, double heat, double bound) {
        if (!corridor.trucks().isEmpty() && stint.progress(0) < 1) {
            Annealing annealing = new Annealing(best, guides, width, polisher, random, crew);

            consider(annealing.run(stint, heat, bound, listener));
            moves += annealing.moves();
        }
    }

    /** Solves the linear program for one group of neighbouring trucks after another. */
    public void polish() {
        List<Integer> order = IntStream.range(0, best.trips().size())
                .filter(truck -> best.trips().get(truck).complete())
                .boxed()
                .sorted(Comparator.comparingDouble(truck -> lag(best.trips().get(truck))))
                .toList();
        int stride = order.size() > TRUCKS_PER_PROGRAM ? TRUCKS_PER_PROGRAM * 3 / 4 : TRUCKS_PER_PROGRAM;
        int groups = (order.size() + stride - 1) / stride;
        int turns = (groups + crew.size() - 1) / crew.size();
        Schedule schedule = new Schedule(best);
        for (int turn = 0; turn < turns; turn++) {
            Timetable before = schedule.snapshot();
            List<List<Schedule.Change>> changes = new ArrayList<>(Collections.nCopies(crew.size(), List.of()));
            int offset = turn;
            // Each thread has its own part of the day, so that their changes seldom clash.
            crew.each(member -> changes.set(member, polish(before, order, (member * turns + offset) * stride)));
            changes.forEach(schedule::adopt);
        }
        consider(schedule.snapshot());
    }

    private List<Schedule.Change> polish(Timetable timetable, List<Integer> order, int from) {
        if (from >= order.size()) {
            return List.of();
        }
        return polisher.changes(
                timetable,
                Set.copyOf(order.subList(from, Math.min(order.size(), from + TRUCKS_PER_PROGRAM)))::contains);
    }

    /** Goes back to the trips of an earlier plan wherever that costs nothing. */
    public static Timetable restore(Timetable timetable, List<Trip> earlier) {
        Schedule schedule = new Schedule(timetable);
        for (int truck = 0; truck < earlier.size(); truck++) {
            Trip now = schedule.trip(truck);
            if (earlier.get(truck).complete() && earlier.get(truck).cost() <= now.cost() + Corridor.NUDGE) {
                schedule.adopt(List.of(new Schedule.Change(truck, now, earlier.get(truck))));
            }
        }
        return schedule.snapshot();
    }

    /** When a truck would reach the end of the route, going on from the middle of its trip. */
    private double lag(Trip trip) {
        int middle = (trip.mission().first + trip.mission().last) / 2;
        return trip.drive(middle).depart()
                + IntStream.range(middle, corridor.stops() - 1)
                        .mapToDouble(stop -> corridor.leg(stop).leastSeconds(trip.mission().kmh))
                        .sum();
    }

    private Construction construction(Guide guide, long seed) {
        return new Construction(corridor, guide, width, seed, run::stopped);
    }
}
