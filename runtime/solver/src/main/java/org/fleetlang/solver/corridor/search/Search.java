package org.fleetlang.solver.corridor.search;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fleetlang.solver.corridor.bound.Tolls;
import org.fleetlang.solver.corridor.trip.Corridor;
import org.fleetlang.solver.corridor.trip.Timetable;
import org.fleetlang.solver.corridor.trip.Trip;
import org.fleetlang.solver.corridor.work.Crew;
import org.fleetlang.solver.corridor.work.Stint;
import org.fleetlang.solver.spi.Run;

/** The best timetable so far, and the steps that improve it. */
public final class Search {
    /** Temperatures, as shares of what a leg costs. */
    private static final double HOT = 0.3;

    private static final double COLD = 0.02;
    private static final double[] TOLL_SHARES = {0, 0.5, 1};
    private static final int TRUCKS_PER_PROGRAM = 60;

    private final Corridor corridor;
    private final Run run;
    private final Crew crew;
    private final int width;
    private final Consumer<Timetable> listener;
    private final SplittableRandom random;
    private List<List<Guide>> guides;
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
        guides = Stream.generate(() -> List.of(new Guide(corridor, Tolls.none(corridor))))
                .limit(crew.size())
                .toList();
        best = construction(guides.get(0).get(0), random.nextLong())
                .keeping(earlier)
                .build();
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
        List<Tolls> scaled = Arrays.stream(TOLL_SHARES).mapToObj(tolls::times).toList();
        guides = Stream.generate(() ->
                        scaled.stream().map(each -> new Guide(corridor, each)).toList())
                .limit(crew.size())
                .toList();
        Timetable[] built = new Timetable[crew.size()];
        long seed = random.nextLong();
        crew.each(member ->
                built[member] = construction(guides.get(member).get(scaled.size() - 1 - member % 2), seed + member)
                        .build());
        List.of(built).forEach(this::consider);
    }

    /** Anneals from the best timetable, starting at a share of the full heat. */
    public void anneal(Stint stint, double heat) {
        if (!corridor.trucks().isEmpty() && stint.progress(0) < 1) {
            Annealing annealing = new Annealing(best, guides, width, polisher, random, crew);
            double cold = COLD * corridor.legWorth();
            consider(annealing.run(stint, Math.max(cold, heat * HOT * corridor.legWorth()), cold, listener));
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
        Schedule schedule = new Schedule(best);
        for (int from = 0; from < order.size(); from += stride) {
            Set<Integer> trucks = new HashSet<>(order.subList(from, Math.min(order.size(), from + TRUCKS_PER_PROGRAM)));
            schedule.adopt(polisher.changes(schedule.snapshot(), trucks::contains));
        }
        consider(schedule.snapshot());
    }

    /** Goes back to the trips of an earlier plan wherever that costs nothing. */
    public void restore(List<Trip> earlier) {
        Schedule schedule = new Schedule(best);
        for (int truck = 0; truck < earlier.size(); truck++) {
            Trip now = schedule.trip(truck);
            if (earlier.get(truck).complete() && earlier.get(truck).cost() <= now.cost() + Corridor.NUDGE) {
                schedule.adopt(List.of(new Schedule.Change(truck, now, earlier.get(truck))));
            }
        }
        best = schedule.snapshot();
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
