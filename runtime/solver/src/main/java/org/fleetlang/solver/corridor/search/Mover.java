package org.fleetlang.solver.corridor.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import org.fleetlang.solver.corridor.trip.Trip;

/** One move: takes out a few trucks that pass a stop at about the same time, from some stop on, and routes them again. */
final class Mover {
    private static final int USUAL_TRUCKS = 3;
    /** The share of moves that may take twice as many. */
    private static final double LARGE = 0.15;

    private static final int PATIENCE = 4;
    private static final double WHOLE_TRIPS = 0.4;
    private static final double HOPEFUL = 0.5;
    /** The share of moves that look for a leg driven alone, and at how many legs they look. */
    private static final double AIMED = 0.3;

    private static final int AIMS = 200;
    private static final double PATIENT = 0.5;
    private static final double NOISE = 0.1;
    private static final int REACH = 8;
    /** The most that repairs are expected to gain, in legs' worth. */
    private static final double REPAIR_GAIN = 0.3;

    /** The share of moves that polish, times the trucks in each. */
    private static final double POLISHING = 0.1;

    private static final int TRUCKS_POLISHED = 30;

    private final Schedule schedule;
    private final Rebuilder rebuilder;
    private final SplittableRandom random;
    private final List<Guide> guides;
    private final int width;
    private final Polisher polisher;

    Mover(Schedule schedule, List<Guide> guides, int width, Polisher polisher, SplittableRandom random) {
        this.polisher = polisher;
        this.schedule = schedule;
        this.guides = guides;
        this.width = width;
        this.random = random;
        rebuilder = new Rebuilder(schedule, random);
    }

    /** Tries a move, and returns its changes if annealing at that temperature accepts it. */
    List<Schedule.Change> move(double temperature) {
        if (random.nextDouble() * Math.min(schedule.trucks(), TRUCKS_POLISHED) < POLISHING) {
            return polish();
        }
        double limit = schedule.cost() - temperature * StrictMath.log(1 - random.nextDouble());
        int unfinished = schedule.unfinished();
        boolean done = rebuild(limit);
        if (done
                && (schedule.unfinished() < unfinished
                        || (schedule.unfinished() == unfinished && schedule.cost() < limit))) {
            return schedule.commit();
        }
        schedule.rollBack();
        return List.of();
    }

    /** Solves the linear program for the trucks that leave a stop one after another. */
    private List<Schedule.Change> polish() {
        int stop = random.nextInt(schedule.corridor.stops() - 1);
        Departures departures = schedule.departures(stop);
        int centre = random.nextInt(departures.size() + 1);
        int from = Math.max(0, Math.min(departures.size() - TRUCKS_POLISHED, centre - TRUCKS_POLISHED / 2));
        BitSet trucks = new BitSet();
        for (int position = from; position < Math.min(departures.size(), from + TRUCKS_POLISHED); position++) {
            trucks.set(departures.truck(position));
        }
        List<Schedule.Change> changes = polisher.changes(
                schedule.snapshot(), schedule.trucks() <= TRUCKS_POLISHED ? truck -> true : trucks::get);
        return schedule.adopt(changes) ? changes : List.of();
    }

    private boolean rebuild(double limit) {
        boolean allPlaced = schedule.unfinished() == 0;
        int seed = seed();
        Trip trip = schedule.trip(seed);
        int stop = random.nextInt(trip.mission().first, trip.mission().last);
        for (int tries = random.nextDouble() < AIMED && allPlaced ? AIMS : 0;
                tries > 0 && !lonely(trip, stop);
                tries--) {
            seed = seed();
            trip = schedule.trip(seed);
            stop = random.nextInt(trip.mission().first, trip.mission().last);
        }
        int cut = !trip.complete() || random.nextDouble() < WHOLE_TRIPS ? 0 : Math.max(0, stop - random.nextInt(3));
        List<Integer> trucks = neighbours(seed, stop);
        trucks.forEach(truck -> schedule.put(truck, schedule.trip(truck).until(cut)));
        Style style = new Style(
                guides.get(random.nextInt(guides.size())),
                random.nextInt(width / 2 + 1, width + width / 2 + 1),
                1 + random.nextDouble(),
                NOISE * random.nextDouble(),
                true,
                random.nextDouble() < PATIENT);
        boolean hopeful = random.nextDouble() < HOPEFUL;
        for (int i = 0; i < trucks.size(); i++) {
            if (!rebuilder.route(trucks.get(i), style, hopeful ? trucks.subList(i + 1, trucks.size()) : List.of())
                    && allPlaced) {
                return false;
            }
        }
        double hopeless = limit + REPAIR_GAIN * schedule.corridor.legWorth();
        return rebuilder.settle(
                style, cut, PATIENCE, () -> allPlaced && (schedule.unfinished() > 0 || schedule.cost() > hopeless));
    }

    private boolean lonely(Trip trip, int stop) {
        return !trip.drive(stop).drafting() && schedule.corridor.mayDraft(trip.mission(), stop);
    }

    /** A truck with no trip gets every other move. */
    private int seed() {
        int truck = random.nextInt(schedule.trucks());
        if (schedule.unfinished() > 0 && random.nextBoolean()) {
            while (schedule.trip(truck).complete()) {
                truck = (truck + 1) % schedule.trucks();
            }
        }
        return truck;
    }

    /** The truck and some that leave the stop near it, in random order. */
    private List<Integer> neighbours(int seed, int stop) {
        Trip trip = schedule.trip(seed);
        Departures departures = schedule.departures(stop);
        int centre = departures.from(
                trip.complete() ? trip.drive(stop).depart() : trip.mission().earliestDeparture(stop));
        int others = random.nextInt(random.nextDouble() < LARGE ? 2 * USUAL_TRUCKS : USUAL_TRUCKS);
        int reach = others + random.nextInt(REACH);
        int from = Math.max(0, centre - reach);
        int until = Math.min(departures.size(), centre + reach + 1);
        List<Integer> trucks = new ArrayList<>(List.of(seed));
        for (int tries = 0; tries < 3 * others && trucks.size() <= others; tries++) {
            boolean any = from == until || (!trip.complete() && random.nextInt(3) == 0);
            int truck = any ? random.nextInt(schedule.trucks()) : departures.truck(random.nextInt(from, until));
            if (!trucks.contains(truck)) {
                trucks.add(random.nextInt(trucks.size() + 1), truck);
            }
        }
        return trucks;
    }
}
