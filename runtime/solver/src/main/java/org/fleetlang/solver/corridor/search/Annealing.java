package org.fleetlang.solver.corridor.search;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.fleetlang.solver.corridor.trip.Timetable;
import org.fleetlang.solver.corridor.work.Crew;
import org.fleetlang.solver.corridor.work.Stint;

/**
 * One chain of annealing on all threads. In each round every thread tries some moves on its own copy of the schedule. Then
 * all copies take the accepted moves in the same order, but for those that clash, so the threads' timing changes nothing.
 */
final class Annealing {
    private static final int MOVES_PER_ROUND = 16;
    /** Temperatures, as shares of what a leg costs. */
    private static final double HOT = 0.7;

    private static final double COLDEST = 0.005;
    private static final double COOLING = 0.08;
    private static final double LEISURELY_MOVES = 400;
    /** Fewer trucks than this have fewer ways to get stuck, and need less heat. */
    private static final double CROWD = 12;

    private final Crew crew;
    private final List<Worker> workers = new ArrayList<>();
    private Timetable best;
    private long moves;

    Annealing(Timetable start, List<Guide> guides, int width, Polisher polisher, SplittableRandom random, Crew crew) {
        this.crew = crew;
        best = start;
        for (int member = 0; member < crew.size(); member++) {
            workers.add(new Worker(start, guides, width, polisher, random.split()));
        }
    }

    long moves() {
        return moves;
    }

    /** Cools from a share of the full heat, and returns the best timetable seen. */
    Timetable run(Stint stint, double heat, double bound, Consumer<Timetable> improved) {
        List<List<Schedule.Change>> accepted = List.of();
        for (double progress = stint.progress(0); progress < 1; progress = stint.progress((double) moves)) {
            double temperature = temperature(heat * hottest(bound), progress, progress > 0 ? moves / progress : 0);
            int each = (int) Math.min(MOVES_PER_ROUND, Math.ceil((stint.steps() - moves) / crew.size()));
            List<List<Schedule.Change>> earlier = accepted;
            crew.each(member -> workers.get(member).round(earlier, each, temperature, stint));
            moves += (long) each * crew.size();
            accepted =
                    workers.stream().flatMap(worker -> worker.accepted.stream()).toList();
            for (Worker worker : workers) {
                if (!worker.best.equals(best) && worker.best.beats(best)) {
                    best = worker.best;
                }
            }
            improved.accept(best);
        }
        return best;
    }

    /** A plan that is near its bound has little to gain from being shaken up. */
    private double hottest(double bound) {
        double excess =
                (best.cost() - bound) / best.trips().size() / best.corridor().legWorth();
        return best.complete() ? Math.max(0, Math.min(HOT, excess)) : HOT;
    }

    /** Heat pays only if there is time to cool, so it grows with the moves that each truck can expect. */
    private double temperature(double heat, double progress, double expectedMoves) {
        double leisure =
                Math.min(1, expectedMoves / (LEISURELY_MOVES * best.trips().size()));
        double hot =
                heat * leisure * Math.sqrt(leisure) * Math.min(1, best.trips().size() / CROWD);
        return best.corridor().legWorth() * Math.max(COLDEST, hot * StrictMath.pow(COOLING, progress));
    }

    private static final class Worker {
        private final Schedule schedule;
        private final Mover mover;
        private final List<List<Schedule.Change>> accepted = new ArrayList<>();
        private Timetable best;
        private double bestCost;
        private int bestUnfinished;

        Worker(Timetable start, List<Guide> guides, int width, Polisher polisher, SplittableRandom random) {
            schedule = new Schedule(start);
            mover = new Mover(schedule, guides, width, polisher, random);
            best = start;
            bestCost = schedule.cost();
            bestUnfinished = schedule.unfinished();
        }

        void round(List<List<Schedule.Change>> earlier, int count, double temperature, Stint stint) {
            for (int i = accepted.size() - 1; i >= 0; i--) {
                schedule.undo(accepted.get(i));
            }
            accepted.clear();
            earlier.forEach(schedule::adopt);
            keepBest();
            for (int move = 0; move < count && stint.progress(0) < 1; move++) {
                List<Schedule.Change> changes = mover.move(temperature);
                if (!changes.isEmpty()) {
                    accepted.add(changes);
                    keepBest();
                }
            }
        }

        private void keepBest() {
            if (schedule.unfinished() < bestUnfinished
                    || (schedule.unfinished() == bestUnfinished && schedule.cost() < bestCost - 1e-7)) {
                best = schedule.snapshot();
                bestCost = schedule.cost();
                bestUnfinished = schedule.unfinished();
            }
        }
    }
}
